// SPDX-License-Identifier: GPL-2.0
/*
 * Talking to the owner: pictures, questions, and the findings that come of them.
 */

#include "check.h"

/* Print what the glass should show. */
void draw_rows(const struct check *check, const char *rows)
{
	if (check->ended)
		return;

	putchar('\n');
	print_frame(check->vfd, "", text_of(rows));
}

static bool is_word(struct text reply, const char *word)
{
	return (reply.len == 1 || reply.len == strlen(word)) &&
	       !strncasecmp(reply.bytes, word, reply.len);
}

/* Returns the index of the word that the owner types, or its first letter; or %ANSWER_SKIP. */
static int take_reply(struct check *check, const char *prompt, const char * const *words, int count)
{
	struct text reply;
	int i;

	while (!check->ended) {
		printf("%s ", prompt);
		if (fflush(stdout) || !read_line(&reply, false)) {
			putchar('\n');
			break;
		}

		reply = trim_start(trim_end(reply));
		for (i = 0; i < count; i++) {
			if (is_word(reply, words[i]))
				return i;
		}
		if (is_word(reply, "skip"))
			return ANSWER_SKIP;
		if (is_word(reply, "quit"))
			break;
		if (reply.len)
			printf("'%s' is no answer; s skips, and q ends.\n", printable(reply));
	}

	check->ended = true;
	return ANSWER_SKIP;
}

enum answer ask(struct check *check, const char *question)
{
	static const char * const words[] = { [ANSWER_YES] = "yes", [ANSWER_NO] = "no" };

	if (!check->ended)
		printf("%s ", question);
	return take_reply(check, "[y/n]", words, ARRAY_SIZE(words));
}

/* Returns the index of one of at most five @choices, or %ANSWER_SKIP. */
int choose(struct check *check, const char *question, const char * const *choices, int count)
{
	static const char * const numbers[] = { "1", "2", "3", "4", "5" };
	char prompt[16];
	int i;

	for (i = 0; i < count; i++)
		printf("  %s  %s\n", numbers[i], choices[i]);
	printf("%s ", question);
	snprintf(prompt, sizeof(prompt), "[1-%d]", count);
	return take_reply(check, prompt, numbers, count);
}

FILE *report_of(struct check *check)
{
	if (check->report)
		return check->report;

	check->report = fopen(check->path, "we");
	if (!check->report)
		fail(status_for(errno), "cannot write the report %s: %m", check->path);
	setlinebuf(check->report);
	fputs(check->heading.bytes, check->report);
	return check->report;
}

/* Put a finding in the report. If it is a wrong one, the owner gets its @cure too. */
void note(struct check *check, enum answer answer, const char *cure, const char *subject, ...)
{
	va_list args;

	if (check->ended && answer == ANSWER_SKIP)
		return;

	check->wrong += answer == ANSWER_NO;
	check->skipped += answer == ANSWER_SKIP;
	fprintf(report_of(check), "%-9s",
		answer == ANSWER_YES ? "ok" : answer == ANSWER_NO ? "WRONG" : "skipped");
	va_start(args, subject);
	vfprintf(check->report, subject, args);
	va_end(args);
	fputc('\n', check->report);

	if (answer == ANSWER_NO && cure != check->last_cure) {
		fprintf(check->report, "%-9s%s\n", "", cure);
		printf("Cure: %s\n", cure);
	}
	check->last_cure = answer == ANSWER_NO ? cure : NULL;
}
