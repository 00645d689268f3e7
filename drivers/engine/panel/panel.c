// SPDX-License-Identifier: GPL-2.0
/*
 * A module's states: resets, tests, errors, and when a refresh is due.
 */

#include "../render/build.h"
#include "panel.h"
#include "refresh.h"
#include "update.h"

#define RESET_PULSE_US		20

/* A self-test starts only once its command has arrived, and is timed by the module. */
#define SELF_TEST_MARGIN_MS	500

/* New text waits for one piece of a refresh at most. */
#define PIECE_US		35000U
#define LEAST_PIECE_BYTES	7U	/* one glyph, on the slowest module */

/* Nothing is sent until the first update, which resets the module. */
void vfd_panel_init(struct vfd_panel *panel, const struct vfd_model *model, struct vfd_port *port,
		    struct vfd_arena *arena)
{
	memset(panel, 0, sizeof(*panel));
	vfd_shadow_init(&panel->shadow, model, arena);
	panel->shadow.wire.port = port;
	panel->shadow.wire.words = panel->words;
	vfd_frame_init(&panel->frame, model, arena);
}

/* The module may have been without power. The next update resets it. */
void vfd_panel_forget(struct vfd_panel *panel)
{
	panel->state = VFD_PANEL_LOST;
	panel->retry_ms = 0;
}

static void reset(struct vfd_panel *panel, u64 now_ms)
{
	struct vfd_shadow *shadow = &panel->shadow;
	const struct vfd_model *model = shadow->model;
	struct vfd_wire *wire = &shadow->wire;
	unsigned int cell;

	if (wire->port->lines & BIT(VFD_LINE_TEST))
		vfd_wire_set_line(wire, VFD_LINE_TEST, false);
	if (wire->port->lines & BIT(VFD_LINE_RESET)) {
		vfd_wire_set_line(wire, VFD_LINE_RESET, true);
		vfd_wire_settle(wire, RESET_PULSE_US);
		vfd_wire_set_line(wire, VFD_LINE_RESET, false);
	}
	vfd_wire_settle(wire, model->connector.start_us);

	/* The table at power-on depends on jumpers. */
	shadow->regs = (struct vfd_registers){
		.cell = VFD_UNKNOWN,
		.mode = VFD_OP_OVERWRITE,
		.level = model->nr_levels,
		.table = VFD_UNKNOWN,
	};
	vfd_model_slot_bytes(model, shadow->regs.slot_bytes);
	model->protocol->reset(wire, model, &shadow->regs);
	for (cell = 0; cell < vfd_model_cells(model); cell++)
		shadow->cells[cell] = VFD_CODE_BLANK;

	panel->state = VFD_PANEL_TEXT;
	panel->slots.loaded = 0;
	panel->marks = 0;
	panel->backlight = VFD_UNKNOWN;
	panel->refresh.started_ms = now_ms;
	panel->refresh.stage = 0;
}

static void start_self_test(struct vfd_panel *panel, u64 now_ms)
{
	const struct vfd_model *model = panel->shadow.model;
	struct vfd_wire *wire = &panel->shadow.wire;

	if (vfd_model_has(model, VFD_OP_SELF_TEST)) {
		vfd_model_send(model, wire, VFD_OP_SELF_TEST);
		vfd_wire_flush(wire);
		if (!wire->error)
			panel->deaf_until_ms = now_ms + model->self_test_ms + SELF_TEST_MARGIN_MS;
	} else {
		vfd_wire_set_line(wire, VFD_LINE_TEST, true);
	}
}

static void set_backlight(struct vfd_panel *panel, bool on)
{
	struct vfd_wire *wire = &panel->shadow.wire;

	if (panel->backlight != on && wire->port->lines & BIT(VFD_LINE_BACKLIGHT))
		vfd_wire_set_line(wire, VFD_LINE_BACKLIGHT, on);
	panel->backlight = on;
}

static int finish(struct vfd_panel *panel, u64 now_ms)
{
	struct vfd_wire *wire = &panel->shadow.wire;
	int err;

	if (panel->shadow.model->protocol->pause)
		panel->shadow.model->protocol->pause(&panel->shadow.regs);
	vfd_wire_flush(wire);

	err = wire->error;
	if (err) {
		wire->error = 0;
		panel->state = VFD_PANEL_LOST;
		panel->retry_ms = now_ms + VFD_RETRY_MS;
	}
	return err;
}

static enum vfd_panel_state state_for(const struct vfd_view *view, const struct vfd_model *model)
{
	if (view->settings.test == VFD_TEST_SELF)
		return VFD_PANEL_SELF_TEST;

	/* The module's own command may go to full brightness. Below that, blocks are printed. */
	if (view->settings.test == VFD_TEST_ALL_ON && view->level == model->nr_levels &&
	    vfd_model_has(model, VFD_OP_ALL_ON))
		return VFD_PANEL_ALL_ON;
	return VFD_PANEL_TEXT;
}

/**
 * vfd_panel_update() - bring the module to a view
 * @panel: The module.
 * @view: What it should show.
 * @now_ms: The time.
 *
 * Return: 0 once it has all been sent; -EINPROGRESS if that has to wait for the
 * end of a self-test; or the port's error, after which the next call starts
 * over with a reset.
 */
int vfd_panel_update(struct vfd_panel *panel, const struct vfd_view *view, u64 now_ms)
{
	enum vfd_panel_state state = state_for(view, panel->shadow.model);

	panel->refresh.period_ms = view->settings.refresh_ms;
	if (!panel->refresh.period_ms)
		panel->refresh.stage = 0;

	if (now_ms < panel->deaf_until_ms)
		return state == VFD_PANEL_SELF_TEST ? 0 : -EINPROGRESS;
	if (panel->deaf_until_ms) {
		panel->deaf_until_ms = 0;
		panel->state = VFD_PANEL_LOST;
	}

	/* Only a reset is sure to end a test. */
	if ((panel->state != state && panel->state != VFD_PANEL_TEXT) ||
	    panel->resets != view->resets)
		reset(panel, now_ms);
	panel->resets = view->resets;

	if (state == VFD_PANEL_TEXT) {
		vfd_frame_build(&panel->frame, view, &panel->shadow, &panel->slots);
		vfd_update_text(panel);
	} else if (state == VFD_PANEL_ALL_ON) {
		if (panel->state != state)
			vfd_update_all_on(panel);
	} else if (panel->state != state) {
		start_self_test(panel, now_ms);
	}

	set_backlight(panel, view->backlight);
	panel->state = state;
	return finish(panel, now_ms);
}

/*
 * As vfd_panel_update(), when no other will follow. A self-test that nothing can
 * stop is waited out, or the module would stay lit, and deaf to its next driver.
 */
int vfd_panel_leave(struct vfd_panel *panel, struct vfd_view *view, u64 now_ms)
{
	struct vfd_wire *wire = &panel->shadow.wire;

	if (panel->shadow.model->self_test_ms && view->settings.test == VFD_TEST_SELF)
		view->settings.test = VFD_TEST_OFF;
	if (now_ms < panel->deaf_until_ms)
		vfd_wire_settle(wire, (panel->deaf_until_ms - now_ms) * 1000);

	return vfd_panel_update(panel, view, max(now_ms, panel->deaf_until_ms));
}

/* When the caller should come round again, if nothing else makes it. */
u64 vfd_panel_due_ms(const struct vfd_panel *panel)
{
	const struct vfd_refresh *refresh = &panel->refresh;

	if (panel->deaf_until_ms)
		return panel->deaf_until_ms;
	if (panel->state == VFD_PANEL_LOST)
		return panel->retry_ms;
	if (panel->state == VFD_PANEL_SELF_TEST || !refresh->period_ms)
		return VFD_NEVER;

	return refresh->started_ms + (refresh->stage ? 0 : refresh->period_ms);
}

/**
 * vfd_panel_refresh() - send the next piece of a refresh, if one is due
 * @panel: The module.
 * @now_ms: The time.
 * @text_waits: There is a newer view to send. It goes first, but cannot put a
 *	refresh off for ever.
 *
 * Return: 0, or the port's error.
 */
int vfd_panel_refresh(struct vfd_panel *panel, u64 now_ms, bool text_waits)
{
	unsigned int bytes = PIECE_US / panel->shadow.wire.port->byte_us;
	struct vfd_refresh *refresh = &panel->refresh;
	u64 due_ms = vfd_panel_due_ms(panel);

	if (panel->state == VFD_PANEL_LOST || panel->state == VFD_PANEL_SELF_TEST ||
	    now_ms < due_ms)
		return 0;

	if (text_waits) {
		if (!refresh->stage && now_ms < due_ms + refresh->period_ms / 4)
			return 0;
		bytes /= 5;
	}

	if (!refresh->stage)
		refresh->started_ms = now_ms;
	vfd_refresh_some(panel, max(bytes, LEAST_PIECE_BYTES));

	return finish(panel, now_ms);
}
