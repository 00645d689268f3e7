// SPDX-License-Identifier: GPL-2.0
/*
 * The items: their names, and what each says about the machine. An item whose source is
 * missing gives no line.
 */

#include <time.h>

#include "../vfdctl.h"
#include "files.h"
#include "line.h"

#define MINUTES_A_DAY	(24 * 60)

struct item_type {
	const char *name;
	void (*describe)(const struct item *item, struct machine *machine, struct lines *lines);
};

static struct line *add_line(struct lines *lines, enum line_kind kind)
{
	struct line *line = &lines->each[lines->count++];

	line->kind = kind;
	line->labels.count = 0;
	line->values.count = 0;
	line->keeps_label = false;
	return line;
}

static struct line *add_gauge(struct lines *lines, const char *label, unsigned int percent)
{
	struct line *line = add_line(lines, LINE_GAUGE);

	forms_add(&line->labels, "%s", label);
	line->percent = percent;
	return line;
}

static void describe_host(const struct item *item, struct machine *machine, struct lines *lines)
{
	const char *name = file_text("/proc/sys/kernel", "hostname");
	struct line *line;

	if (!*name)
		return;

	line = add_line(lines, LINE_PLAIN);
	forms_add(&line->labels, "Host");
	forms_add(&line->values, "%s", name);
	if (*name != '.' && strchr(name, '.'))
		forms_add(&line->values, "%.*s", (int)strcspn(name, "."), name);
}

static void describe_net(const struct item *item, struct machine *machine, struct lines *lines)
{
	struct line *line = add_line(lines, LINE_PLAIN);

	forms_add(&line->labels, "IP");
	address_update(&machine->address);
	if (*machine->address.text) {
		line->kind = LINE_ADDRESS;
		forms_add(&line->values, "%s", machine->address.text);
	} else {
		forms_add(&line->values, "no address");
		forms_add(&line->values, "none");
	}
}

static void describe_uptime(const struct item *item, struct machine *machine, struct lines *lines)
{
	unsigned long minutes, hours, days;
	struct line *line;

	if (!uptime_read(&minutes))
		return;
	days = minutes / MINUTES_A_DAY;
	hours = minutes % MINUTES_A_DAY / 60;
	minutes %= 60;

	line = add_line(lines, LINE_PLAIN);
	forms_add(&line->labels, "Uptime");
	forms_add(&line->labels, "Up");
	if (days) {
		forms_add(&line->values, "%lud %luh", days, hours);
		forms_add(&line->values, "%lud", days);
	} else if (hours) {
		forms_add(&line->values, "%luh %lum", hours, minutes);
		forms_add(&line->values, "%luh", hours);
	} else {
		forms_add(&line->values, "%lu min", minutes);
		forms_add(&line->values, "%lum", minutes);
	}
}

static void describe_time(const struct item *item, struct machine *machine, struct lines *lines)
{
	struct line *line = add_line(lines, LINE_PLAIN);
	char weekday[8], date[16];
	const struct tm *local;
	struct timespec now;

	/* time() may lag, and so repeat the minute that has just ended. */
	clock_gettime(CLOCK_REALTIME, &now);
	local = localtime(&now.tv_sec);
	strftime(weekday, sizeof(weekday), "%a", local);
	strftime(date, sizeof(date), "%-d %b", local);

	forms_add(&line->labels, "%s %s", weekday, date);
	forms_add(&line->labels, "%s", date);
	forms_add(&line->values, "%02d:%02d", local->tm_hour, local->tm_min);
}

static void describe_cpu(const struct item *item, struct machine *machine, struct lines *lines)
{
	const struct sensors *sensors = &machine->sensors;
	const struct cpu *cpu = &machine->cpu;
	bool has_work = cpu_read(&machine->cpu);
	struct line *line;
	double load;

	if (has_work) {
		line = add_gauge(lines, "CPU", cpu->percent);
		if (load_read(&load))
			forms_add(&line->values, "%.*f %3u%%", (load < 9.995) + (load < 99.95),
				  load, cpu->percent);
		forms_add(&line->values, "%u%%", cpu->percent);
	}

	/* The bar is full at the temperature that raises the alert. */
	if (sensors->has_celsius) {
		line = add_gauge(lines, "Temp",
				 clamp(100 * sensors->celsius / sensors->limit, 0, 100));
		line->kind = has_work ? LINE_HEAT : LINE_GAUGE;
		forms_add(&line->labels, "CPU");
		forms_add(&line->values, "%d°C", sensors->celsius);
	}
}

static void describe_memory(const struct item *item, struct machine *machine, struct lines *lines)
{
	uint64_t used, total;
	struct line *line;

	if (!memory_read(&used, &total))
		return;

	line = add_gauge(lines, "Mem", 100.0 * used / total + 0.5);
	forms_add_sizes(&line->values, used, total);
	forms_add(&line->values, "%u%%", line->percent);
}

/* A disk is called by the last part of its path, and the root by the word "Disk". */
static void label_disk(struct line *line, const char *path)
{
	const char *end = strchr(path, '\0'), *name;

	while (end > path && end[-1] == '/')
		end--;
	for (name = end; name > path && name[-1] != '/'; name--)
		;

	if (name < end) {
		forms_add(&line->labels, "%.*s", (int)(end - name), name);
	} else {
		forms_add(&line->labels, "Disk");
		forms_add(&line->labels, "Dsk");
	}
	line->keeps_label = true;
}

static void describe_disk(const struct item *item, struct machine *machine, struct lines *lines)
{
	const struct usage *usage = &item->disk->usage;
	int error = item->disk->is_late ? ETIMEDOUT : usage->error;
	struct line *line = add_line(lines, error ? LINE_PLAIN : LINE_GAUGE);

	label_disk(line, item->disk->path);
	if (error) {
		forms_add(&line->values, error == ENOENT ? "not found" :
					 error == EACCES ? "no access" : "no answer");
		forms_add(&line->values, "?");
	} else {
		line->percent = usage->percent;
		forms_add_sizes(&line->values, usage->used, usage->size);
		forms_add(&line->values, "%u%%", usage->percent);
	}
}

/* This is also the order by default. It gives pages of like things on two rows and on four. */
static const struct item_type types[] = {
	{ "host", describe_host },
	{ "net", describe_net },
	{ "uptime", describe_uptime },
	{ "time", describe_time },
	{ "cpu", describe_cpu },
	{ "memory", describe_memory },
	{ "disk", describe_disk },
};

static const struct item_type *find_type(const char *word)
{
	size_t len = strcspn(word, "=");
	const struct item_type *type;

	for (type = types; type < types + ARRAY_SIZE(types); type++) {
		if (len == strlen(type->name) && !strncasecmp(word, type->name, len))
			return type;
	}
	fail(STATUS_USAGE,
	     "there is no item '%s'; the items are host, net, cpu, memory, disk[=PATH], uptime and time",
	     word);
}

static void add_item(struct items *items, struct machine *machine, const char *word)
{
	struct item item = { find_type(word) };
	const char *equals = strchr(word, '=');
	unsigned int i;

	if (item.type->describe == describe_disk) {
		if (equals && !equals[1])
			fail(STATUS_USAGE, "disk= needs a path, as in disk=/srv");
		item.disk = disks_add(&machine->disks, equals ? equals + 1 : "/");
	} else if (equals) {
		fail(STATUS_USAGE, "the item %s takes no value; only disk does", item.type->name);
	}

	for (i = 0; i < items->count; i++) {
		if (items->each[i].type == item.type && !item.disk)
			fail(STATUS_USAGE, "the item %s is named twice", item.type->name);
	}
	items->each[items->count++] = item;
}

/* No @words at all choose every item. */
void items_parse(struct items *items, struct machine *machine, char *const *words, int count)
{
	unsigned int i;

	if (count > MOST_ITEMS)
		fail(STATUS_USAGE, "monitor takes %d items at most, not %d", MOST_ITEMS, count);

	for (i = 0; !count && i < ARRAY_SIZE(types); i++)
		add_item(items, machine, types[i].name);
	while (count--)
		add_item(items, machine, *words++);
}

void items_describe(const struct items *items, struct machine *machine, struct lines *lines)
{
	const struct item *item;

	lines->count = 0;
	for (item = items->each; item < items->each + items->count; item++)
		item->type->describe(item, machine, lines);
}
