// SPDX-License-Identifier: GPL-2.0
/* libvfd's calls and its worker, with no kernel driver, on a pty. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <vfd.h>

#include "direct.h"
#include "testing/check/check.h"
#include "pty.h"

static struct pty pty;
static char name[256];

/* @options start with a comma. */
static struct vfd *try_open(const char *options)
{
	snprintf(name, sizeof(name), "20l203da13:%s,baud=19200%s", pty.path, options);
	return vfd_open(name);
}

static struct vfd *start(const char *options)
{
	struct vfd *vfd;

	pty_plug(&pty, "20l203da13", 19200);
	vfd = try_open(options);
	if (!vfd)
		errx(1, "%s", vfd_error());
	return vfd;
}

static void finish(struct vfd *vfd)
{
	expect(!vfd_close(vfd));
	pty_unplug(&pty);
}

static bool failed_with(bool failed, int error, const char *words)
{
	if (failed && errno == error && strstr(vfd_error(), words))
		return true;
	printf("# failed: %d, with %m: %s\n", failed, vfd_error());
	return false;
}

static bool is(struct vfd *vfd, const char *setting, const char *value)
{
	return !strcmp(vfd_get(vfd, setting) ?: "(none)", value);
}

static unsigned int bytes_so_far(void)
{
	unsigned int bytes = pty_lock(&pty)->count.bytes;

	pty_unlock(&pty);
	return bytes;
}

static bool brightness_comes_to(unsigned int brightness)
{
	for (int tries = 0; tries < 4000; tries++, usleep(5000)) {
		if (pty_brightness(&pty) == brightness)
			return true;
	}
	return false;
}

TEST(close_keeps, "text needs no sync, and stays lit after vfd_close()")
{
	struct vfd *vfd = start("");

	expect(!vfd_printf(vfd, "Total %d,%02d €\n", 9, 99));
	expect(pty_comes_to_show(&pty, "Total 9,99 €\n"));
	expect(!vfd_printf(vfd, "Thank you"));
	expect(!vfd_close(vfd));
	expect(pty_shows(&pty, "Thank you\n") && pty_brightness(&pty) == 100);
	pty_unplug(&pty);
}

static bool puts_as(struct vfd *vfd, struct vfd_place place, const char *text, const char *rows)
{
	return !vfd_put(vfd, &place, text) && !vfd_sync(vfd) && pty_shows(&pty, rows);
}

#define AT(...)	((struct vfd_place){ __VA_ARGS__ })

TEST(put, "vfd_put() shows a text at its place")
{
	struct vfd *vfd = start(",page_ms=0");

	expect(!vfd_put(vfd, NULL, "one\r\ntwo\n\n") && pty_comes_to_show(&pty, "one\ntwo"));
	expect(puts_as(vfd, AT(.row = 2, .align = VFD_RIGHT), "é", "one\n                   é"));
	expect(puts_as(vfd, AT(.column = 3, .width = 3, .fit = VFD_MASK), "1234\n12",
		       "on###\n  12               é"));
	expect(puts_as(vfd, AT(.align = VFD_CENTER), "mid", "        mid\n"));
	expect(puts_as(vfd, AT(.page = 8), "last", "        mid\n"));
	expect(puts_as(vfd, AT(.alert = 1), "disk", "disk\n"));
	expect(puts_as(vfd, AT(.alert = 1), "", "        mid\n"));
	expect(puts_as(vfd, AT(), "", "last\n"));
	finish(vfd);
}

TEST(put_plain, "none of its text acts, whatever the encoding setting is")
{
	struct vfd *vfd = start(",encoding=rom");

	expect(puts_as(vfd, AT(), "ü\f\033[Ld\033[3600000p\033[1;31m\bb\tc\x9b\033[",
		       "üb c›\n"));
	expect(pty_brightness(&pty) == 100 && is(vfd, "encoding", "rom"));
	finish(vfd);
}

TEST(put_tied, "what it ties outlasts other texts, and goes with the handle")
{
	struct vfd *vfd = start("");

	expect(puts_as(vfd, AT(.alert = 1, .tied = 1), "copying", "copying\n"));
	expect(puts_as(vfd, AT(), "radio", "copying\n"));
	expect(!vfd_close(vfd) && pty_shows(&pty, "radio\n"));
	pty_unplug(&pty);
}

TEST(put_wrong, "a place that cannot be is named, and changes nothing")
{
	struct vfd *vfd = start("");

	expect(!vfd_put(vfd, NULL, "kept"));
	expect(failed_with(vfd_put(vfd, &AT(.page = 1, .alert = 1), ""), EINVAL, "only one of"));
	expect(failed_with(vfd_put(vfd, &AT(.popup_ms = 1, .for_ms = 1), ""), EINVAL, "popup_ms"));
	expect(failed_with(vfd_put(vfd, &AT(.reserved[3] = 1), ""), EINVAL, "does not know"));
	expect(failed_with(vfd_put(vfd, NULL, "\xff\xfex"), EILSEQ, "UTF-16"));
	expect(!vfd_sync(vfd) && pty_shows(&pty, "kept\n"));
	finish(vfd);
}

TEST(close_blanks, "shutdown_action=blank darkens it at vfd_close()")
{
	struct vfd *vfd = start(",shutdown_action=blank");

	expect(!vfd_printf(vfd, "lit") && !vfd_sync(vfd) && pty_shows(&pty, "lit\n"));
	expect(!vfd_close(vfd) && !pty_brightness(&pty));
	pty_unplug(&pty);
}

TEST(unfinished, "an unfinished text shows by itself, and is ended by vfd_close()")
{
	struct vfd *vfd = start("");

	expect(!vfd_write(vfd, "caf\xe9", 4, VFD_MORE));
	expect(pty_comes_to_show(&pty, "caf\n"));
	expect(!vfd_close(vfd) && pty_shows(&pty, "café\n"));
	pty_unplug(&pty);
}

TEST(look, "a mere look sends nothing")
{
	struct vfd *vfd = start(",brightness=50,marks=0,3-5");

	expect(is(vfd, "model", "20L203DA13") && is(vfd, "columns", "20"));
	expect(is(vfd, "brightness", "50") && is(vfd, "marks", "0,3-5"));
	expect(is(vfd, "status", "ok") && is(vfd, "label", pty.path));
	expect(strlen(vfd_read(vfd)) == 42);
	expect(!vfd_close(vfd) && !bytes_so_far());
	pty_unplug(&pty);
}

TEST(same_text, "the same text again sends nothing")
{
	struct vfd *vfd = start(",refresh_ms=0");
	unsigned int bytes;

	expect(!vfd_printf(vfd, "one\ntwo\n") && !vfd_sync(vfd));
	bytes = bytes_so_far();
	expect(!vfd_printf(vfd, "one\ntwo\n") && !vfd_sync(vfd) && bytes_so_far() == bytes);
	finish(vfd);
}

TEST(flood, "frames that the wire has no time for are skipped")
{
	struct vfd *vfd = start("");

	for (int i = 0; i < 5000; i++)
		check(i, !vfd_printf(vfd, "%d", i));
	expect(!vfd_sync(vfd) && pty_shows(&pty, "4999\n") && bytes_so_far() < 5000);
	finish(vfd);
}

TEST(marquee, "a marquee moves by itself")
{
	struct vfd *vfd = start(",line_overflow=marquee,scroll_step_ms=100");

	expect(!vfd_printf(vfd, "abcdefghijklmnopqrstuvwxyz"));
	expect(pty_comes_to_show(&pty, "cdefghijklmnopqrstuv\n"));
	finish(vfd);
}

TEST(blink, "it blinks by itself, and is left in the lit half")
{
	struct vfd *vfd = start("");

	expect(!vfd_printf(vfd, "alarm") && !vfd_set(vfd, "blink_ms", "200") && !vfd_sync(vfd));
	expect(brightness_comes_to(0) && brightness_comes_to(100) && brightness_comes_to(0));
	expect(!vfd_close(vfd) && pty_shows(&pty, "alarm\n"));
	pty_unplug(&pty);
}

TEST(heal, "it heals after a power cut")
{
	struct vfd *vfd = start(",refresh_ms=200,brightness=60");
	struct vmod *module;

	expect(!vfd_printf(vfd, "Żółć\nback") && !vfd_sync(vfd));
	module = pty_lock(&pty);
	vmod_power(module, module->now_ns, false);
	vmod_power(module, module->now_ns, true);
	pty_unlock(&pty);

	expect(pty_comes_to_show(&pty, "Żółć\nback") && brightness_comes_to(60));
	finish(vfd);
}

TEST(stall, "a port that stalls times out, and recovers with the text")
{
	struct vfd *vfd = start("");
	int fd = open(pty.path, O_RDWR | O_NOCTTY);

	expect(!vfd_sync(vfd) && !tcflow(fd, TCOOFF) && !vfd_printf(vfd, "late"));
	expect(failed_with(vfd_sync(vfd), ETIMEDOUT, "takes no more bytes"));
	expect(is(vfd, "status", "-ETIMEDOUT"));
	expect(!tcflow(fd, TCOON) && pty_comes_to_show(&pty, "late\n"));
	expect(!vfd_sync(vfd) && is(vfd, "status", "ok"));
	close(fd);
	finish(vfd);
}

static int sends;

static int refuse_words(struct vfd_port *port, const u16 *words, unsigned int count)
{
	__atomic_add_fetch(&sends, 1, __ATOMIC_RELAXED);
	return -EIO;
}

static void keep_bus(struct vfd_bus *bus)
{
}

/* A retry comes once a second, so the bound follows the time that has passed. */
TEST(back_off, "writes do not hasten the retries on a failed bus")
{
	struct vfd_bus bus = {
		.port = { .send = refuse_words, .sleep = vfd_bus_sleep },
		.close = keep_bus,
	};
	u64 start_ns = vfd_now_ns();
	struct vfd_spec spec;
	struct vfd *vfd;

	if (vfd_spec_parse(&spec, "20l203da13") || vfd_direct_open(&spec, &bus, &vfd))
		errx(1, "%s", vfd_error());
	expect(failed_with(vfd_sync(vfd), EIO, "cannot send"));
	for (int i = 0; i < 20; i++, usleep(20000))
		check(i, !vfd_printf(vfd, "%d", i));
	expect(__atomic_load_n(&sends, __ATOMIC_RELAXED) <=
	       2 + (int)((vfd_now_ns() - start_ns) / 1000000000));
	vfd_close(vfd);
}

TEST(unplug, "after an unplug every change gives ENODEV")
{
	struct vfd *vfd = start("");

	expect(!vfd_sync(vfd));
	pty_unplug(&pty);
	vfd_printf(vfd, "lost");
	expect(failed_with(vfd_sync(vfd), ENODEV, "is gone"));
	expect(failed_with(vfd_printf(vfd, "again"), ENODEV, "is gone"));
	expect(failed_with(vfd_set(vfd, "brightness", "1"), ENODEV, "is gone"));
	expect(failed_with(vfd_close(vfd), ENODEV, "is gone"));
}

TEST(busy, "a port has one handle at a time")
{
	struct vfd *vfd = start("");

	expect(failed_with(!try_open(""), EBUSY, "another program has"));
	expect(!vfd_close(vfd));
	vfd = try_open("");
	expect(vfd);
	finish(vfd);
}

TEST(status, "the status of an idle display tells when it has gone")
{
	struct vfd *vfd = start(",refresh_ms=0");

	expect(is(vfd, "status", "ok"));
	pty_unplug(&pty);
	expect(failed_with(!vfd_get(vfd, "status"), ENODEV, "is gone"));
	vfd_close(vfd);
}

TEST(wrong_calls, "a wrong call names its cause, and changes nothing")
{
	struct vfd *vfd = start("");

	expect(!vfd_printf(vfd, "kept"));
	expect(failed_with(vfd_set(vfd, "brightness", "101"), EINVAL, "it takes 0 to 100"));
	expect(failed_with(vfd_set(vfd, "cursor", "big"), EINVAL, "one of: off on blink"));
	expect(failed_with(vfd_set(vfd, "rows", "1"), EROFS, "cannot be set"));
	expect(failed_with(vfd_set(vfd, "status", "ok"), EROFS, "cannot be set"));
	expect(failed_with(vfd_set(vfd, "colour", "red"), ENOENT, "no setting 'colour'"));
	expect(failed_with(!vfd_get(vfd, "colour"), ENOENT, "no setting 'colour'"));
	expect(failed_with(vfd_write(vfd, "\xff\xfex", 3, 0), EILSEQ, "UTF-16"));
	expect(failed_with(vfd_write(vfd, "x", 1, 0x80), EINVAL, "flags"));
	expect(!vfd_sync(vfd) && pty_shows(&pty, "kept\n") && pty_brightness(&pty) == 100);
	expect(!vfd_close(NULL));
	finish(vfd);
}

#define GPIO	"/nowhere/gpiochip0,"
#define M68	"20t202da1j:" GPIO "data_pins=0-3,rs_pin=4,"

TEST(wrong_names, "a wrong name is refused before its device is opened")
{
	static const char * const wrong[][2] = {
		{ "20s207:/dev/null", "no model '20s207'; the models are: 20L203DA2M" },
		{ "20s207:/dev/null", " ESCPOS" },
		{ "20s207da4", "add its device" },
		{ "20s207da4:", "the device is missing" },
		{ "/dev/null", "say MODEL:/dev/null" },
		{ "20s207da4:/dev/null", "is no serial port" },
		{ "20s207da4:/nowhere,baud=19200", "one of: 1200 2400 4800 9600" },
		{ "20s207da4:/nowhere,baud=9600,baud=1200", "given twice" },
		{ "20s207da4:/nowhere,parity=odd", "has no parity" },
		{ "20l203da13:/nowhere,parity=mark", "one of: none odd even" },
		{ "20s207da4:/nowhere,buad=9600", "no option 'buad' here; it takes baud," },
		{ "20s207da4:/nowhere,marks=1", "no option 'marks'" },
		{ "12ss42da1:/nowhere", "has no serial port" },
		{ "20s207da4:/nowhere/spidev0.0", "has no SPI port" },
		{ "12ss42da1:/nowhere/spidev0.0,speed=2000000", "1000 to 1000000" },
		{ "12ss42da1:/nowhere/spidev0.0,reverse=0", "takes no value" },
		{ "20l203da13:" GPIO "wr_pin=1", "it goes under a UART, or on a tty" },
		{ "20s207da4:" GPIO "data_pins=0-3,wr_pin=4", "it takes 8 lines" },
		{ "20s207da4:" GPIO "data_pins=0-8,wr_pin=9", "it takes 8 lines" },
		{ "20s207da4:" GPIO "data_pins=0-7,wr_pin=8,reset_pin=9", "has no reset_pin" },
		{ "20l203da2m:/nowhere,reset_pin=9", "has no reset_pin here" },
		{ "20s207da4:" GPIO "data_pins=0-7", "wr_pin is missing" },
		{ "12ss42da1:" GPIO "cs_pin=1,sck_pin=2", "sda_pin is missing" },
		{ "escpos:/nowhere,glyph_slots=17", "0 to 16" },
		{ "escpos:/nowhere,glyph_slots=many", "0 to 16" },
		{ "20l203da13:/nowhere,glyph_slots=4", "has no glyph_slots" },
		{ "cu20045:" GPIO "data_pins=0-3,rs_pin=4,wr_pin=5", "has no wr_pin" },
		{ "20t202da2ja:/nowhere/spidev0.0,reverse", "has no reverse" },
		{ "8-md-06inkm:/nowhere/spidev0.0,reset_pin=25", "gpiochip=" },
		{ "8-md-06inkm:/nowhere/spidev0.0,speed=1000000", "1000 to 500000" },
		{ "hd44780:/nowhere/i2c-1,size=40x4", "two controllers" },
		{ "hd44780:/nowhere/i2c-1,size=big", "size" },
		{ "hd44780:/nowhere/i2c-1,addr=0x80", "addr" },
		{ "hd44780:/nowhere/i2c-1,backpack=blue", "one of: pcf8574 lcm1602" },
		{ "20s207da4:/nowhere/i2c-1", "has no port for an I2C backpack" },
		{ M68 "e_pin=GPIO5", "one line's number" },
		{ M68 "e_pin=5,6", "one line's number" },
		{ M68 "e_pin=3", "line 3 is given for two pins" },
		{ M68 "e_pin=5,wr_pin=6", "has no wr_pin" },
		{ M68 "rw_pin=5", "either e_pin (M68) or wr_pin (i80)" },
	};

	for (unsigned int i = 0; i < sizeof(wrong) / sizeof(*wrong); i++)
		check(i, failed_with(!vfd_open(wrong[i][0]), EINVAL, wrong[i][1]));
	expect(failed_with(!vfd_open("20s207da4:/nowhere"), ENODEV, "there is no /nowhere"));
	expect(failed_with(!vfd_open(M68 "e_pin=5,tolerates_5v"), ENODEV, "no /nowhere/gpiochip0"));
	expect(failed_with(!vfd_open("/nowhere/vfd0"), ENODEV, "vfdctl doctor"));
}

TEST(wrong_options, "a wrong setting, or a parity that the port lacks, sends nothing")
{
	pty_plug(&pty, "20l203da13", 19200);
	expect(failed_with(!try_open(",brightness=200"), EINVAL, "it takes 0 to 100"));
	expect(failed_with(!try_open(",rows=4"), EINVAL, "cannot be set"));
	expect(failed_with(!try_open(",parity=odd"), EOPNOTSUPP, "cannot send that parity"));
	expect(!bytes_so_far());
	pty_unplug(&pty);
}

static unsigned int glyphs_for_lodz(const char *options, const char *shown)
{
	unsigned int glyphs;
	struct vfd *vfd;

	pty_plug(&pty, "escpos", 9600);
	snprintf(name, sizeof(name), "escpos:%s%s", pty.path, options);
	vfd = vfd_open(name);
	expect(vfd && !vfd_printf(vfd, "Łódź") && !vfd_close(vfd) && pty_shows(&pty, shown));
	glyphs = pty_lock(&pty)->glyphs_ever;
	pty_unlock(&pty);
	pty_unplug(&pty);
	return glyphs;
}

TEST(escpos, "an ESC/POS display gets glyphs only with glyph_slots")
{
	expect(!glyphs_for_lodz("", "Lódz"));
	expect(!glyphs_for_lodz(",glyph_slots=0", "Lódz"));
	expect(glyphs_for_lodz(",glyph_slots=2", "Łódź") == 2);
}

TEST(environment, "with no name, VFD_DISPLAY gives it")
{
	struct vfd *vfd = start("");

	expect(!vfd_close(vfd) && !setenv("VFD_DISPLAY", name, 1));
	vfd = vfd_open(NULL);
	expect(vfd && is(vfd, "label", pty.path));
	finish(vfd);
}

TEST(timed, "timed text goes when the handle closes, and other text stays")
{
	struct vfd *vfd = start("");

	expect(puts_as(vfd, AT(.row = 1), "Kitchen", "Kitchen\n"));
	expect(puts_as(vfd, AT(.row = 2, .for_ms = 600000), "Saved", "Kitchen\nSaved"));
	expect(puts_as(vfd, AT(.alert = 1, .for_ms = 600000), "Bell", "Bell\n"));
	expect(!vfd_close(vfd) && pty_shows(&pty, "Kitchen\n"));
	pty_unplug(&pty);
}

TEST(places, "a place that the display lacks is refused, with the numbers that it has")
{
	static const struct {
		struct vfd_place place;
		const char *words;
	} wrong[] = {
		{ { .page = 9 }, "page cannot be 9; it takes 1 to 8" },
		{ { .page = 3, .last_page = 2 }, "last page cannot be 2; it takes 3 to 8" },
		{ { .alert = 5 }, "alert cannot be 5; it takes 1 to 4" },
		{ { .row = 3 }, "row cannot be 3; it takes 1 to 2" },
		{ { .column = 21 }, "column cannot be 21; it takes 1 to 20" },
		{ { .for_ms = 604800001 }, "it takes 1 to 604800000" },
		{ { .align = 3 }, "align" },
		{ { .fit = 4 }, "fit" },
		{ { .flags = 0x8000 }, "does not know" },
	};
	struct vfd *vfd = start("");

	for (unsigned int i = 0; i < sizeof(wrong) / sizeof(*wrong); i++) {
		check(i, failed_with(vfd_put(vfd, &wrong[i].place, "x"), EINVAL, wrong[i].words));
		check(i, failed_with(vfd_cursor(vfd, &wrong[i].place, VFD_STEADY), EINVAL,
				     wrong[i].words));
	}
	expect(!vfd_close(vfd) && !bytes_so_far());
	pty_unplug(&pty);
}

TEST(wrong_own, "a wrong glyph, cursor or override is named, and sends nothing")
{
	static const unsigned char rows[9] = { [7] = 32 };
	struct vfd *vfd = start("");

	expect(failed_with(!vfd_glyph(vfd, 16, rows, 7, 0), EINVAL, "it takes 0 to 15"));
	expect(failed_with(!vfd_glyph(vfd, 0, rows, 6, 0), EINVAL, "7 or 8 rows"));
	expect(failed_with(!vfd_glyph(vfd, 0, rows, 9, 0), EINVAL, "7 or 8 rows"));
	expect(failed_with(!vfd_glyph(vfd, 0, rows, 8, 0), EINVAL, "it takes 0 to 31"));
	expect(failed_with(!vfd_glyph(vfd, 0, rows, 7, 2), EINVAL, "flags"));
	expect(failed_with(vfd_cursor(vfd, NULL, 3), EINVAL, "VFD_HIDDEN"));
	expect(failed_with(vfd_override(vfd, NULL, "brightness", "101"), EINVAL, "0 to 100"));
	expect(failed_with(vfd_override(vfd, NULL, "font", "x;\f"), EINVAL, "one of: auto"));
	expect(failed_with(vfd_override(vfd, NULL, "glass", "dim"), EINVAL, "on off"));
	expect(failed_with(vfd_override(vfd, NULL, "page_ms", "0"), EINVAL, "be overridden"));
	expect(failed_with(vfd_override(vfd, NULL, "x;\f", NULL), EINVAL, "cannot be overridden"));
	expect(!vfd_close(vfd) && !bytes_so_far());
	pty_unplug(&pty);
}

TEST(override, "an override holds on its screen alone, and ends with NULL or the handle")
{
	struct vfd *vfd = start("");

	expect(!vfd_override(vfd, NULL, "brightness", " 40\n"));
	expect(puts_as(vfd, AT(), "dim", "dim\n") && pty_brightness(&pty) == 40);
	expect(is(vfd, "brightness", "100") && is(vfd, "actual_brightness", "40"));
	expect(puts_as(vfd, AT(.alert = 1, .tied = 1), "!", "!\n") && pty_brightness(&pty) == 100);

	expect(!vfd_override(vfd, &AT(.alert = 1), "glass", "off") && brightness_comes_to(0));
	expect(!vfd_override(vfd, &AT(.alert = 1), "glass", NULL) && brightness_comes_to(100));
	expect(!vfd_close(vfd) && pty_shows(&pty, "dim\n") && pty_brightness(&pty) == 100);
	pty_unplug(&pty);
}

TEST(facts, "the library's own facts")
{
	struct vfd *vfd = start("");

	expect(is(vfd, "backend", "direct") && is(vfd, "name", name));
	expect(strstr(vfd_get(vfd, "settings"), " marks "));
	expect(!strstr(vfd_get(vfd, "facts"), "marks"));
	expect(is(vfd, "showing", "page 1") && is(vfd, "glyph_rows", "7"));
	expect(puts_as(vfd, AT(.popup_ms = 60000), "up", "up\n"));
	expect(is(vfd, "showing", "own popup"));
	expect(failed_with(vfd_set(vfd, "name", "x"), EROFS, "cannot be set"));

	pty_unplug(&pty);
	expect(failed_with(vfd_wait(vfd, -1, -1) < 0, ENODEV, "is gone") && is(vfd, "name", name));
	vfd_close(vfd);
}
