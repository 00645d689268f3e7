// SPDX-License-Identifier: GPL-2.0
/* Set-up, time and faults, and the path by which every byte enters a module. */
#include "internal.h"

const struct vmod_ops *const vmod_models[VMOD_MODELS] = {
	[VMOD_20L203DA2M] = &vmod_20l203da2m,
	[VMOD_20S207DA4] = &vmod_20s207da4,
	[VMOD_20L203DA13] = &vmod_20l203da13,
	[VMOD_20T202DA1J] = &vmod_20t202da1j,
	[VMOD_12SS42DA1] = &vmod_12ss42da1,
	[VMOD_20T202DA2JA] = &vmod_20t202da2ja,
	[VMOD_20S401DA1] = &vmod_20s401da1,
	[VMOD_CU16025] = &vmod_cu16025,
	[VMOD_CU20025] = &vmod_cu20025,
	[VMOD_CU20045] = &vmod_cu20045,
	[VMOD_8_MD_06INKM] = &vmod_8_md_06inkm,
	[VMOD_16_SD_13GINK] = &vmod_16_sd_13gink,
	[VMOD_ESCPOS] = &vmod_escpos,
	[VMOD_HD44780] = &vmod_hd44780,
};

const char *vmod_model_name(enum vmod_model model)
{
	return vmod_models[model]->name;
}

enum vmod_model vmod_find_model(const char *name)
{
	enum vmod_model model = 0;

	while (model < VMOD_MODELS && strcasecmp(vmod_model_name(model), name))
		model++;
	return model;
}

enum vmod_wiring vmod_first_wiring(enum vmod_model model)
{
	return __builtin_ctz(vmod_models[model]->wirings);
}

__u32 vmod_readings_of(enum vmod_model model)
{
	return vmod_models[model]->readings;
}

static bool size_is_possible(const struct vmod_config *config, const struct vmod_ops *ops)
{
	unsigned int columns = config->columns ?: ops->columns, rows = config->rows ?: ops->rows;

	if (ops->any_size)
		return columns <= 40 && rows <= 4 && columns * rows <= VMOD_MAX_CELLS;
	if (config->model == VMOD_HD44780)
		return rows != 3 && rows <= 4 && columns <= (rows == 4 ? 20 : 40);
	return columns <= (ops->most_columns ?: ops->columns) && rows == ops->rows;
}

static bool config_is_possible(const struct vmod_config *config)
{
	const struct vmod_ops *ops;
	unsigned int i;

	if ((unsigned int)config->model >= VMOD_MODELS ||
	    (unsigned int)config->wiring > VMOD_3WIRE ||
	    (unsigned int)config->parity > VMOD_PARITY_EVEN)
		return false;

	ops = vmod_models[config->model];
	if (!(ops->wirings & (1 << config->wiring)) || !size_is_possible(config, ops) ||
	    config->font_jumpers >= ops->font_jumpers || config->exec_ns > ops->exec_ns ||
	    (config->parity && !ops->has_parity) ||
	    (config->four_lines && !has_registers(config)) ||
	    (config->board && (config->board >= VMOD_BOARDS || config->wiring != VMOD_M68)) ||
	    (config->en_wired && !(ops->pins & VMOD_PIN_EN)))
		return false;

	for (i = 0; i < VMOD_COUNT(ops->bauds); i++)
		if (config->baud == ops->bauds[i])
			return true;
	return !config->baud;
}

void vmod_cold_start(struct vmod *m)
{
	memset(&m->state, 0, sizeof(m->state));
	vmod_blank(m, 0, m->cells);
	m->state.level = 100;
	m->test_end_ns = 0;
	ops_of(m)->power_on(m);
}

bool vmod_init(struct vmod *m, const struct vmod_config *config)
{
	struct vmod_config wanted = *config;	/* @config may point into @m */
	const struct vmod_ops *ops;

	if (!config_is_possible(&wanted))
		return false;

	ops = vmod_models[wanted.model];
	if (!wanted.columns)
		wanted.columns = ops->columns;
	if (!wanted.rows)
		wanted.rows = ops->rows;
	if (!wanted.baud)
		wanted.baud = ops->bauds[0];
	if (!wanted.exec_ns)
		wanted.exec_ns = ops->exec_ns;

	if (wanted.board) {
		wanted.four_lines = true;
		wanted.low_lines_high = true;
		wanted.light_wired = true;
	}

	memset(m, 0, sizeof(*m));
	m->config = wanted;
	m->cells = wanted.columns * wanted.rows;
	vmod_port_init(m);
	vmod_expander_power_on(m);
	vmod_cold_start(m);
	vmod_settle(m);
	vmod_clear_faults(m);
	vmod_clear_counters(m);
	return true;
}

void vmod_advance(struct vmod *m, __u64 now_ns)
{
	if (m->test_end_ns && now_ns >= m->test_end_ns) {
		m->now_ns = m->test_end_ns;
		m->test_end_ns = 0;
		put_flag(m, F_SELF_TEST, false);
		vmod_settle(m);
	}
	if (now_ns > m->now_ns)
		m->now_ns = now_ns;
}

static __u64 hash_words(__u64 hash, const __u64 *words, unsigned int count)
{
	while (count--) {
		hash = (hash ^ *words++) * 0x9e3779b97f4a7c15ULL;
		hash ^= hash >> 32;
		hash *= 0xd6e8feb86659fd93ULL;
		hash ^= hash >> 29;
	}
	return hash;
}

__u64 vmod_key(const struct vmod *m)
{
	const struct vmod_state *s = &m->state;
	__u64 registers[5], hash;

	static_assert(sizeof(*s) == sizeof(s->cell) + sizeof(s->words) + sizeof(registers),
		      "the key must cover the whole state");
	memcpy(registers, (const char *)s + sizeof(*s) - sizeof(registers), sizeof(registers));
	hash = hash_words(1, s->cell, m->cells);
	hash = hash_words(hash, s->words, VMOD_COUNT(s->words));
	return hash_words(hash, registers, VMOD_COUNT(registers));
}

void vmod_fault(struct vmod *m, enum vmod_fault_kind kind, const char *text, __u32 value)
{
	struct vmod_faults *faults = &m->faults;

	/*
	 * A command that began before a warm reboot may mean anything, and no driver could
	 * know. So it cannot cause VMOD_FAULT_CODE or the later kinds, which are about
	 * meaning.
	 */
	if (has_flag(m, F_LEFTOVER) && kind >= VMOD_FAULT_CODE)
		return;

	faults->last = (struct vmod_fault){ text, m->now_ns, value, kind };
	faults->of_kind[kind]++;
	if (!faults->count++)
		faults->first = faults->last;
}

/* Returns whether @value is in the range, and records a fault if it is not. */
bool vmod_in_range(struct vmod *m, __u8 value, __u8 least, __u8 most, const char *text)
{
	if (value >= least && value <= most)
		return true;
	vmod_fault(m, VMOD_FAULT_RANGE, text, value);
	return false;
}

void vmod_clear_faults(struct vmod *m)
{
	m->faults = (struct vmod_faults){ .first.text = "", .last.text = "" };
}

void vmod_clear_counters(struct vmod *m)
{
	memset(&m->count, 0, sizeof(m->count));
}

static const char *refusal(const struct vmod *m, bool too_soon)
{
	if (has_flag(m, F_SELF_TEST))
		return "a byte during the self-test";
	if (!(m->port.levels & VMOD_PIN_RST))
		return "a byte during reset";
	if (too_soon || m->mishaps.hold_busy)
		return "a byte while busy";
	return NULL;
}

/* Returns whether the module took @value. */
bool vmod_input(struct vmod *m, unsigned int value, bool too_soon)
{
	struct vmod_mishaps *mishaps = &m->mishaps;
	enum vmod_wiring wiring = m->config.wiring;
	const char *refused;
	bool taken;

	if (has_flag(m, F_UNPOWERED))
		return false;

	if (wiring != VMOD_UART && wiring != VMOD_3WIRE)
		m->count.strobes++;
	/* With four lines, only the controller knows which strobe completes a byte. */
	if (!has_registers(&m->config))
		m->count.bytes++;

	if (is_due(&mishaps->flip_in))
		value ^= mishaps->flip_bits;
	taken = !is_due(&mishaps->lose_in);
	refused = refusal(m, too_soon);
	if (taken && refused) {
		vmod_fault(m, VMOD_FAULT_BUSY, refused, value & 0xff);
		taken = false;
	}
	if (taken) {
		ops_of(m)->input(m, value);
		vmod_settle(m);
		if (!m->state.received)
			put_flag(m, F_LEFTOVER, false);
	}

	if (is_due(&mishaps->cut_in)) {
		vmod_power(m, m->now_ns, false);
		vmod_power(m, m->now_ns, mishaps->power_returns);
		taken = false;
	}
	return taken;
}

void vmod_byte(struct vmod *m, __u8 byte)
{
	vmod_input(m, byte, false);
}

void vmod_bytes(struct vmod *m, const void *bytes, unsigned int count)
{
	const __u8 *next = bytes;

	while (count--)
		vmod_byte(m, *next++);
}

void vmod_strobe(struct vmod *m, bool rs, __u8 value)
{
	vmod_input(m, value | (rs ? INPUT_RS : 0), false);
}

__u8 vmod_strobe_read(struct vmod *m, bool rs)
{
	return vmod_hd44780_read(m, rs, false);
}

/* A slow module holds one byte while it works on the last, and loses a further one. */
static void receive(struct vmod *m, __u8 byte)
{
	struct vmod_port *port = &m->port;

	if (vmod_input(m, byte, m->now_ns < port->ready_ns) && reads_as(m, VMOD_SLOW_SERIAL)) {
		port->ready_ns = port->busy_ns > m->now_ns ? port->busy_ns : m->now_ns;
		port->busy_ns = port->ready_ns + m->config.exec_ns;
	}
}

/* A start bit that comes where the second stop bit should be is missed. */
static bool lacks_stop_bit(struct vmod *m)
{
	unsigned int bits = m->config.parity ? 12 : 11, bit_ns = 1000000000 / m->config.baud;
	__u64 since_ns = m->now_ns - m->port.latch_ns;

	m->port.latch_ns = m->now_ns;
	return reads_as(m, VMOD_TWO_STOP_BITS) && since_ns < bits * bit_ns - bit_ns / 4;
}

void vmod_uart_byte(struct vmod *m, __u64 now_ns, __u8 byte, __u32 baud,
		    enum vmod_parity parity)
{
	/* An error of 5% in the speed would miss the last of ten bits. Allow half of that. */
	__u32 want = m->config.baud, slack = want / 40;

	vmod_advance(m, now_ns);
	if (has_flag(m, F_UNPOWERED))
		return;

	if (m->config.wiring != VMOD_UART)
		vmod_fault(m, VMOD_FAULT_BUS, "a serial byte, but RXD is not wired", byte);
	else if (baud < want - slack || baud > want + slack)
		vmod_fault(m, VMOD_FAULT_FORMAT, "the wrong speed", baud);
	else if (parity != m->config.parity)
		vmod_fault(m, VMOD_FAULT_FORMAT, "the wrong parity", parity);
	else if (lacks_stop_bit(m))
		vmod_fault(m, VMOD_FAULT_FORMAT, "only one stop bit", byte);
	else
		receive(m, byte);
}
