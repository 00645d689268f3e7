// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl bridge: an emulated display between a pty and a real one. The port and the
 * emulator outlast the real display, so clients never notice it come or go.
 */

#include <err.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "emulator.h"
#include "link.h"
#include "output.h"

/* Clients send a screen in several writes. Showing the first of them alone would flicker. */
#define GATHER_MS	20

/* The time between two attempts to open a display that is away. */
#define RETRY_MS	500

static struct link port;

/* A link that stayed would soon lead to somebody's terminal, as pty numbers are reused. */
static void remove_link(void)
{
	unlink(port.path);
}

/* Returns true if a client wrote or left, in which case more events may be waiting. */
static bool listen_to_client(struct emulator *emulator)
{
	u8 bytes[4096];
	size_t len = sizeof(bytes);
	enum link_event event = link_read(&port, bytes, &len);

	if (event == LINK_CLOSED)
		emulator_hang_up(emulator);
	if (event == LINK_CLOSED && emulator->garbled) {
		emulator_reset(emulator);
		emulator->garbled = false;
	}

	emulator->torn = event == LINK_MIXED_BYTES;
	emulator_take(emulator, bytes, len);
	emulator->torn = false;

	link_answer(&port, emulator->answer, emulator->answered);
	emulator->answered = 0;
	return event != LINK_QUIET;
}

static void serve(struct output *output, struct emulator *emulator)
{
	u64 show_ms = NEVER, retry_ms = 0, next_ms;
	bool busy, has_text = false;

	while (!is_stopped()) {
		u64 now = now_ms();

		if (!output->vfd && now >= retry_ms) {
			if (output_open(output, !retry_ms))
				emulator_resize(emulator, output->extent.columns,
						output->extent.rows);
			retry_ms = now + RETRY_MS;
		}

		emulator->now_ms = now;
		busy = listen_to_client(emulator);
		next_ms = emulator_tick(emulator);
		has_text |= busy;

		/* What the display shows stays until a client has written. */
		if (output->vfd && has_text && (busy || emulator->canvas.changed))
			show_ms = min(show_ms, now + GATHER_MS);
		if (show_ms <= now) {
			output_show(output, &emulator->canvas);
			show_ms = NEVER;
		}

		next_ms = min(min(next_ms, show_ms), output->vfd ? NEVER : max(retry_ms, now));
		output_wait(output, port.epoll,
			    busy ? 0 : next_ms == NEVER ? -1 : (int)(next_ms - now));
	}
	if (show_ms != NEVER)
		output_show(output, &emulator->canvas);
}

/* LCDd blanks the byte FE in a text, and sends FF for a block. */
static void warn_of_lost_letters(struct code_page *page)
{
	u32 last = code_page_take(page, 0xff);

	page->len = 0;
	if (last >= U'А' && last <= U'я')
		warnx("%s has letters at FE and FF, which this protocol takes for a command %s",
		      page->name, "and a block; use ISO-8859-5, here and in the clients");
}

static struct emulator *make_emulator(const struct args *args)
{
	bool is_escpos = parse_word("the protocol", args->words[0], "matrix-orbital escpos");
	struct emulator *emulator = must_have(emulator_new(is_escpos ? &escpos_protocol :
								       &matrix_orbital_protocol));
	const char *page = args->code_page ?: emulator->protocol->code_page;

	if (args->make && !is_escpos)
		fail(STATUS_USAGE, "only escpos has a --make");
	if (args->make)
		emulator->make = MAKE_EPSON + parse_word("--make", args->make,
							 "epson aures bixolon partner");

	if (!code_page_load(&emulator->page, page))
		fail(STATUS_USAGE, "there is no code page '%s' that has ASCII; see iconv -l", page);
	emulator->page_is_fixed = args->code_page;
	if (!is_escpos)
		warn_of_lost_letters(&emulator->page);

	emulator->now_ms = now_ms();
	emulator_reset(emulator);
	return emulator;
}

int run_bridge(const struct args *args)
{
	struct emulator *emulator = make_emulator(args);
	struct output output = {
		.page = args->page ? parse_number("--page", args->page, 1, VFD_PAGES) : 0,
	};
	struct epoll_event readable = { .events = EPOLLIN };
	int stop_event = catch_signals();

	snprintf(output.name, sizeof(output.name), "%s",
		 args->display ?: getenv("VFD_DISPLAY") ?: "");
	link_open(&port, args->words[1]);
	start_cleaner(remove_link);
	atexit(remove_link);

	/* A signal that comes just before a wait must end that wait too. */
	epoll_ctl(port.epoll, EPOLL_CTL_ADD, stop_event, &readable);
	serve(&output, emulator);

	vfd_close(output.vfd);
	emulator_free(emulator);
	return STATUS_OK;
}
