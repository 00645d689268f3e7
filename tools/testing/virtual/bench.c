// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>

#include "../check/shows.h"
#include "bench.h"

struct vmod m;

void start_with(struct vmod_config config)
{
	if (!config.wiring)
		config.wiring = vmod_first_wiring(config.model);
	if (!vmod_init(&m, &config))
		errx(1, "no such %s", vmod_model_name(config.model));
}

static void send_byte(bool data, __u8 byte)
{
	if (m.config.wiring == VMOD_M68 || m.config.wiring == VMOD_I80)
		vmod_strobe(&m, data, byte);
	else
		vmod_byte(&m, byte);
}

void send_script(const char *script)
{
	char *end;

	vmod_packet_start(&m);
	while (*script) {
		if (*script == ' ') {
			script++;
		} else if (*script == ';') {
			vmod_packet_end(&m);
			vmod_packet_start(&m);
			script++;
		} else if (*script == '\'') {
			while (*++script != '\'')
				send_byte(true, *script);
			script++;
		} else {
			send_byte(*script == '+', strtoul(script, &end, 16));
			if (end == script)
				errx(1, "a bad script, at \"%s\"", script);
			script = end;
		}
	}
	vmod_packet_end(&m);
}

void shows_at(const char *file, int line, const char *text)
{
	if (!glass_shows(glass(), text, '|'))
		fail_at(file, line, "the glass does not show \"%s\"", text);
	if (m.faults.count)
		fail_at(file, line, "a fault: %s", m.faults.first.text);
}

void faulted_at(const char *file, int line, enum vmod_fault_kind kind, const char *words)
{
	const struct vmod_faults *faults = &m.faults;

	if (faults->count != 1 || faults->of_kind[kind] != 1 || faults->first.kind != kind ||
	    !strstr(faults->first.text, words))
		fail_at(file, line, "%u faults, from \"%s\" to \"%s\"", faults->count,
			faults->first.text, faults->last.text);
	vmod_clear_faults(&m);
}

void ignored_at(const char *file, int line, const char *script, enum vmod_fault_kind kind)
{
	struct vmod_state before = m.state;

	send(script);
	faulted_at(file, line, kind, "");
	if (memcmp(&before, &m.state, sizeof(before)))
		fail_at(file, line, "\"%s\" had an effect", script);
}

const struct vmod_glass *glass(void)
{
	static struct vmod_glass seen;

	vmod_glass(&m, &seen);
	return &seen;
}

bool has_dots(unsigned int cell, const char *picture)
{
	__u64 dots = 0;

	for (; *picture; picture++)
		if (*picture != ' ')
			dots = dots << 1 | (*picture == '#');
	return vmod_lit_dots(&m, cell) == dots;
}

void drive(__u64 ns, __u32 pins, __u32 levels)
{
	vmod_drive(&m, m.now_ns + ns, pins, levels);
}

__u32 sense(__u64 ns, __u32 pins)
{
	return vmod_sense(&m, m.now_ns + ns, pins);
}
