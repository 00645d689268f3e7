// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl's command line.
 */

#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <locale.h>

#include "vfdctl.h"

/* getopt_long() gives a long option as this, plus its index. */
#define LONG_OPTION	0x100

#define NAMED(name, field, letter, value, help) \
	{ name, offsetof(struct args, field), letter, value, help }
#define OPTION(field, ...)	NAMED(#field, field, __VA_ARGS__)

static const struct option_info {
	const char *name;
	size_t offset;
	char letter;
	const char *value;
	const char *help;
} options[] = {
	OPTION(row, 'r', "N", "start at row N, counted from 1, and keep the others"),
	OPTION(column, 'c', "N", "write a field that starts at column N, counted from 1"),
	OPTION(width, 0, "N", "make it N cells wide, not to the row's end"),
	OPTION(page, 0, "N", "use page N, 1 to 8; print and monitor take a range such as 2-4"),
	OPTION(alert, 0, "N", "write on alert N, 1 to 4, which covers the pages"),
	NAMED("for", for_seconds, 0, "SECONDS", "blank the text after that long"),
	OPTION(popup, 0, "MS", "cover the screen for MS milliseconds"),
	OPTION(all, 0, NULL, "every page and alert, and the pop-up"),
	OPTION(scroll, 's', NULL, "let each long line scroll in its row"),
	OPTION(fit, 0, "HOW", "scroll, cut, or mask a long line with #"),
	OPTION(align, 'a', "HOW", "left, center or right"),
	OPTION(wrap, 'w', NULL, "break long lines at words"),
	NAMED("no-bidi", no_bidi, 0, NULL, "leave right-to-left text in the order given"),
	OPTION(escapes, 0, NULL, "let the text's escapes and control characters act"),
	OPTION(file, 'f', "FILE", "take the text from FILE"),
	OPTION(follow, 'F', NULL, "show each line of standard input as it comes"),
	OPTION(label, 'l', "TEXT", "the text before a bar, or the name of an attached display"),
	OPTION(max, 'm', "N", "the value of a full bar; 100 by default"),
	OPTION(percent, 'p', NULL, "put the percentage after the bar"),
	OPTION(format, 0, "FORMAT", "as for date(1); %n starts a row"),
	OPTION(big, 'b', NULL, "draw the digits over two or more rows"),
	OPTION(once, 0, NULL, "write once, leave the text, and end"),
	OPTION(escape, 'e', NULL, "touch no display; write a text that defines and prints it"),
	OPTION(settings, 0, NULL, "only what set takes"),
	OPTION(models, 0, NULL, "list the models that there are, not the displays"),
	OPTION(json, 'j', NULL, "as JSON"),
	OPTION(dots, 0, NULL, "draw the dots, as preview does"),
	OPTION(blocks, 0, NULL, "draw with half blocks, not braille"),
	OPTION(font, 0, "NAME", "only this ROM table"),
	OPTION(seconds, 0, "N", "turn the page every N seconds, not at Enter"),
	OPTION(baud, 0, "N", "the speed that the jumpers select; the factory's by default"),
	OPTION(parity, 0, "P", "none, odd or even"),
	NAMED("glyph-slots", glyph_slots, 0, "N", "let an ESC/POS display be sent up to 16 glyphs"),
	NAMED("code-page", code_page, 0, "NAME", "the client's encoding, as iconv -l names it"),
	OPTION(make, 0, "NAME", "epson, aures, bixolon or partner: what the till is set to"),
	OPTION(root, 0, "DIR", "read /proc, /sys and the system's other files under DIR"),
	OPTION(range, 0, "MIN:MAX", "ask for a number; :STEP may follow"),
	OPTION(title, 0, "TEXT", "the menu's heading"),
	OPTION(selected, 0, "ITEM", "the item or the number to start from"),
	OPTION(timeout, 0, "SECONDS", "give up after so long with no key; 30 by default"),
	OPTION(keys, 0, "DEVICE", "read keys from this input device; may be repeated"),
	OPTION(display, 'd', "NAME", "vfd1, a label, or MODEL:DEVICE[,OPTION]..."),
	OPTION(hold, 0, NULL, "stay until stopped, so that MODEL:DEVICE scrolls and heals"),
	OPTION(help, 'h', NULL, "show this text"),
	OPTION(version, 'V', NULL, "show the version"),
};

/* The options of every command that draws on a display. */
#define PLACES	"row column width page alert for popup"

static const struct command {
	const char *name, *operands;
	int least, most;
	int (*run)(const struct args *args);
	const char *options, *help;
} commands[] = {
	{ "list", "", 0, 0, run_list, "json models", "list the displays" },
	{ "get", "[NAME]...", 0, INT_MAX, run_get, "settings display",
	  "print settings, or all of them" },
	{ "set", "NAME=VALUE...", 1, INT_MAX, run_set, "display hold", "change settings" },
	{ "save", "[FILE]", 0, 1, run_save, "display", "keep the settings for the next start" },
	{ "restore", "[FILE]", 0, 1, run_restore, "display hold", "apply the saved settings" },
	{ "print", "[TEXT]...", 0, INT_MAX, run_print,
	  PLACES " align scroll fit wrap big no-bidi escapes file follow display hold",
	  "show text, or else standard input" },
	{ "clear", "", 0, 0, run_clear, "row column width page alert popup all display",
	  "blank a page, an alert, a row or a field" },
	{ "bar", "VALUE", 1, 1, run_bar, PLACES " label max percent display hold",
	  "draw a bar; - follows standard input" },
	{ "bars", "VALUE...", 1, INT_MAX, run_bars, PLACES " align max display hold",
	  "draw upright bars; - follows standard input" },
	{ "clock", "", 0, 0, run_clock, PLACES " align format big once display",
	  "show the time until stopped" },
	{ "monitor", "[ITEM]...", 0, INT_MAX, run_monitor, "page alert once root display",
	  "show host net cpu memory disk[=PATH] uptime time" },
	{ "menu", "ITEM...", 0, INT_MAX, run_menu, "range title selected timeout file keys display",
	  "let the user choose an item, and print it" },
	{ "keys", "[DEVICE]... [-- CMD...]", 0, INT_MAX, run_keys, "display",
	  "turn the pages with buttons or a knob" },
	{ "glyph", "SLOT [FILE]", 1, 2, run_glyph, "escape display",
	  "define glyph 0 to 15 from 7 rows of 5 # or ." },
	{ "show", "", 0, 0, run_show, "dots blocks display", "draw the screen in the terminal" },
	{ "preview", "MODEL [TEXT]...", 1, INT_MAX, run_preview,
	  "row column width align scroll fit wrap big no-bidi escapes file blocks",
	  "draw a text's dots, with no display" },
	{ "simulate", "MODEL", 1, 1, run_simulate, "baud blocks",
	  "run a virtual module in the terminal" },
	{ "chart", "", 0, 0, run_chart, "font seconds display",
	  "page through the module's ROM codes" },
	{ "check", "[REPORT]", 0, 1, run_check, "display",
	  "test a module by eye, and write a report" },
	{ "attach", "MODEL TTY", 2, 2, run_attach, "baud parity glyph-slots label",
	  "make a serial port a /dev/vfdN until stopped" },
	{ "serve", "MODEL:DEVICE [FOLDER]", 1, 2, run_serve, "",
	  "share a module with no driver, in /run/vfd" },
	{ "bridge", "PROTOCOL LINK", 2, 2, run_bridge, "code-page make page display",
	  "be a matrix-orbital or escpos display on a pty" },
	{ "doctor", "", 0, 0, run_doctor, "root display", "find the usual mistakes" },
};

static const char **value_of(struct args *args, const struct option_info *option)
{
	return (const char **)((char *)args + option->offset);
}

static bool takes(const struct command *command, const struct option_info *option)
{
	char names[160], name[32];

	snprintf(names, sizeof(names), " %s help ", command ? command->options : "display version");
	snprintf(name, sizeof(name), " %s ", option->name);
	return strstr(names, name);
}

static void print_help(const struct command *command)
{
	const struct option_info *option;
	const struct command *each;
	char left[40];

	if (command) {
		printf("Usage: vfdctl %s [OPTION]...%s%s\n%c%s.\n", command->name,
		       *command->operands ? " " : "", command->operands, toupper(*command->help),
		       command->help + 1);
	} else {
		puts("Usage: vfdctl COMMAND [OPTION]... [ARGUMENT]...\n"
		     "Use a character display, with or without its kernel driver.\n");
		for (each = commands; each < commands + ARRAY_SIZE(commands); each++) {
			snprintf(left, sizeof(left), "%s %s", each->name, each->operands);
			printf("  %-31s%s\n", left, each->help);
		}
	}

	puts("\nOptions:");
	for (option = options; option < options + ARRAY_SIZE(options); option++) {
		snprintf(left, sizeof(left), "--%s %s", option->name, option->value ?: "");
		if (takes(command, option) && option->letter)
			printf("  -%c, %-18s%s\n", option->letter, left, option->help);
		else if (takes(command, option))
			printf("      %-18s%s\n", left, option->help);
	}

	if (!command)
		puts("\nThe display is $VFD_DISPLAY by default, or else the first one listed.\n"
		     "With no kernel driver, name it as in 20s207da4:/dev/ttyUSB0,baud=9600.\n"
		     "'vfdctl COMMAND --help' lists a command's options; 'man vfdctl' has more.");
}

static void take_option(struct args *args, int code, const char *word)
{
	unsigned int i = 0;

	while (i < ARRAY_SIZE(options) && code != LONG_OPTION + (int)i && code != options[i].letter)
		i++;
	if (code == ':')
		fail(STATUS_USAGE, "%s needs a value", word);
	if (i == ARRAY_SIZE(options))
		fail(STATUS_USAGE,
		     "there is no option %s; see --help, or put -- before such a text", word);
	*value_of(args, &options[i]) = options[i].value ? optarg : "";

	/* Each button is a device of its own, so --keys may be given several times. */
	if (value_of(args, &options[i]) == &args->keys) {
		args->all_keys = must_have(reallocarray(args->all_keys, args->nr_keys + 1,
							sizeof(char *)));
		args->all_keys[args->nr_keys++] = optarg;
	}
}

/* "clear --popup" needs no time, but accepts one, since print's --popup has one. */
static bool is_bare_popup(const struct args *args, const char *word, const char *next)
{
	return args->count && !strcmp(*args->words, "clear") && !strcmp(word, "--popup") &&
	       !(next && isdigit((u8)*next));
}

/* Options may stand anywhere. A word such as -5°C is an operand, not an option. */
static void parse(struct args *args, int argc, char **argv)
{
	struct option longs[ARRAY_SIZE(options) + 1] = {};
	char shorts[2 * ARRAY_SIZE(options) + 3] = "+:";
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(options); i++) {
		longs[i] = (struct option){ options[i].name, !!options[i].value, NULL,
					    LONG_OPTION + i };
		if (options[i].letter)
			sprintf(strchr(shorts, '\0'), "%c%s", options[i].letter,
				options[i].value ? ":" : "");
	}

	/* The operands are gathered at the front of argv, behind what getopt has read. */
	args->words = argv + 1;
	while (optind < argc && strcmp(argv[optind], "--")) {
		char *word = argv[optind];

		if (word[0] != '-' || !word[1] || isdigit((u8)word[1]))
			args->words[args->count++] = argv[optind++];
		else if (is_bare_popup(args, word, argv[optind + 1]))
			args->popup = argv[optind++];
		else
			take_option(args, getopt_long(argc, argv, shorts, longs, NULL), word);
	}
	args->dashes = args->words + args->count;
	while (++optind < argc)
		args->words[args->count++] = argv[optind];
}

static const struct command *find_command(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	}
	fail(STATUS_USAGE, "there is no command '%s'; 'vfdctl --help' lists them", name);
}

static int run(struct args *args)
{
	const struct command *command = NULL;
	const struct option_info *option;

	if (args->count && !strcmp(*args->words, "help")) {
		args->help = *args->words++;
		args->count--;
	}
	if (args->count) {
		command = find_command(*args->words++);
		args->count--;
	}

	if (args->version) {
		puts("vfdctl " VERSION);
		return STATUS_OK;
	}
	if (args->help) {
		print_help(command);
		return STATUS_OK;
	}
	if (!command)
		fail(STATUS_USAGE, "the command is missing; 'vfdctl --help' lists them");

	for (option = options; option < options + ARRAY_SIZE(options); option++) {
		if (*value_of(args, option) && !takes(command, option))
			fail(STATUS_USAGE, "%s has no --%s; see 'vfdctl %s --help'", command->name,
			     option->name, command->name);
	}
	if (args->count < command->least || args->count > command->most)
		fail(STATUS_USAGE, "%s takes %s; see 'vfdctl %s --help'", command->name,
		     command->most ? command->operands : "only options", command->name);

	return command->run(args);
}

/*
 * If descriptor 0, 1 or 2 is closed, the next file to be opened would take its number and
 * get our messages. O_PATH keeps the number taken, and still cannot be read or written.
 */
static void fill_standard_descriptors(void)
{
	int fd;

	for (fd = 0; fd <= 2; fd++) {
		if (fcntl(fd, F_GETFD) < 0 && open("/", O_PATH) < 0)
			fail(STATUS_FAILED, "cannot open /: %m");
	}
}

int main(int argc, char **argv)
{
	struct args args = {};
	int status;

	fill_standard_descriptors();

	/* For wcwidth() and iconv(), which must act alike for a user and for a service. */
	setlocale(LC_CTYPE, "C.UTF-8");

	parse(&args, argc, argv);
	status = run(&args);
	if (fflush(stdout) || ferror(stdout))
		fail(STATUS_FAILED, "cannot write the output: %m");

	return status;
}
