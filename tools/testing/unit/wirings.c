// SPDX-License-Identifier: GPL-2.0
/*
 * Every way to connect each module.
 */
#include "rig.h"

#define WR	BIT(VFD_PIN_WR)
#define SEL	BIT(VFD_PIN_SEL)
#define BUSY	BIT(VFD_PIN_BUSY)
#define RS_E	(BIT(VFD_PIN_RS) | BIT(VFD_PIN_ENABLE))
#define RS_WR	(BIT(VFD_PIN_RS) | BIT(VFD_PIN_WR))
#define RW	BIT(VFD_PIN_RW)
#define RD	BIT(VFD_PIN_RD)
#define RESET	BIT(VFD_LINE_RESET)
#define TEST	BIT(VFD_LINE_TEST)
#define LIGHT	BIT(VFD_LINE_BACKLIGHT)

#define WIRING(driver, module, port, text, ...) {		\
	.name = #module " " text, .model = &vfd_##driver,	\
	.config.model = VMOD_##module, .config.wiring = VMOD_##port, __VA_ARGS__ }
#define CHARACTER(port, text, ...) WIRING(20t202da1j, 20T202DA1J, port, text, __VA_ARGS__)
#define LCD(text, width, height, ...)					\
	WIRING(hd44780, HD44780, M68, #width "x" #height ", " text,	\
	       .config.columns = width, .config.rows = height, __VA_ARGS__)
#define BOARD(name)	.config.board = VMOD_##name

const struct wiring wirings[] = {
	WIRING(20l203da2m, 20L203DA2M, UART, "serial"),
	WIRING(20s207da4, 20S207DA4, UART, "serial"),
	WIRING(20l203da13, 20L203DA13, UART, "serial"),
	CHARACTER(M68, "M68, 4 bits", .pins = RS_E, .config.four_lines = true),
	WIRING(12ss42da1, 12SS42DA1, 3WIRE, "SPI"),
	WIRING(20t202da2ja, 20T202DA2JA, 3WIRE, "SPI"),
	WIRING(20s401da1, 20S401DA1, UART, "serial"),
	WIRING(cu16025, CU16025, M68, "4 bits", .pins = RS_E, .config.four_lines = true),
	WIRING(cu20025, CU20025, M68, "8 bits", .pins = RS_E),
	WIRING(cu20045, CU20045, M68, "4 bits", .pins = RS_E, .config.four_lines = true,
	       .config.low_lines_high = true),
	WIRING(8_md_06inkm, 8_MD_06INKM, 3WIRE, "SPI"),
	WIRING(16_sd_13gink, 16_SD_13GINK, 3WIRE, "SPI"),
	WIRING(escpos, ESCPOS, UART, "serial, 8 slots", .glyph_slots = 8),
	LCD("pcf8574", 16, 2, BOARD(PCF8574)),

	WIRING(20l203da2m, 20L203DA2M, PARALLEL, "parallel", .pins = WR),
	WIRING(20l203da2m, 20L203DA2M, PARALLEL, "parallel, BUSY", .pins = WR | SEL | BUSY,
	       .lines = RESET | TEST, .config.sel_wired = true),
	WIRING(20s207da4, 20S207DA4, PARALLEL, "parallel", .pins = WR),
	WIRING(20s207da4, 20S207DA4, PARALLEL, "parallel, BUSY", .pins = WR | SEL | BUSY,
	       .lines = TEST, .config.sel_wired = true),
	CHARACTER(M68, "M68, 4 bits, read", .pins = RS_E | RW, .readable = true,
		  .config.four_lines = true, .config.low_lines_high = true),
	CHARACTER(M68, "M68, 8 bits", .pins = RS_E | RW, .lines = RESET),
	CHARACTER(M68, "M68, 8 bits, read", .pins = RS_E | RW, .readable = true),
	CHARACTER(I80, "i80, 4 bits", .pins = RS_WR | RD, .config.four_lines = true,
		  .config.low_lines_high = true),
	CHARACTER(I80, "i80, 4 bits, read", .pins = RS_WR | RD, .readable = true,
		  .config.four_lines = true),
	CHARACTER(I80, "i80, 8 bits", .pins = RS_WR),
	CHARACTER(I80, "i80, 8 bits, read", .pins = RS_WR | RD, .readable = true, .lines = RESET),
	WIRING(12ss42da1, 12SS42DA1, 3WIRE, "SPI, reversed", .config.reversed = true),
	WIRING(20s401da1, 20S401DA1, PARALLEL, "parallel", .pins = WR),
	WIRING(20s401da1, 20S401DA1, PARALLEL, "parallel, BUSY", .pins = WR | SEL | BUSY,
	       .config.sel_wired = true),
	WIRING(cu20025, CU20025, M68, "4 bits, read", .pins = RS_E | RW, .readable = true,
	       .config.four_lines = true),
	WIRING(cu20045, CU20045, M68, "8 bits, read", .pins = RS_E | RW, .readable = true,
	       .lines = RESET),
	WIRING(8_md_06inkm, 8_MD_06INKM, 3WIRE, "SPI, reset", .lines = RESET),
	WIRING(16_sd_13gink, 16_SD_13GINK, 3WIRE, "SPI, reset, reversed", .lines = RESET,
	       .config.reversed = true),
	WIRING(escpos, ESCPOS, UART, "serial"),
	WIRING(escpos, ESCPOS, UART, "serial, 16 slots", .glyph_slots = 16),

	WIRING(8_md_06inkm, 8_MD_06INKM, 3WIRE, "SPI, 6 digits", .config.columns = 6),
	WIRING(12ss42da1, 12SS42DA1, 3WIRE, "SPI, 16 digits", .config.columns = 16),
	CHARACTER(M68, "pcf8574", BOARD(PCF8574)),
	CHARACTER(M68, "40x2, mjkdz, 1 MHz", BOARD(MJKDZ), .config.columns = 40, .i2c_hz = 1000000),
	WIRING(cu20045, CU20045, M68, "mcp23008, 400 kHz", BOARD(MCP23008), .i2c_hz = 400000),
	LCD("lcm1602", 20, 2, BOARD(LCM1602)),
	LCD("mjkdz, 400 kHz", 20, 4, BOARD(MJKDZ), .i2c_hz = 400000),
	LCD("lcdxio, 1 MHz", 16, 1, BOARD(LCDXIO), .i2c_hz = 1000000),
	LCD("mcp23008", 16, 4, BOARD(MCP23008)),
	LCD("pcf8574, SMBus", 8, 1, BOARD(PCF8574), .i2c_longest = VFD_SMBUS_BYTES),
	LCD("mcp23008, SMBus", 8, 2, BOARD(MCP23008), .i2c_longest = VFD_SMBUS_BYTES),
	LCD("pcf8574, single run", 16, 1, BOARD(PCF8574), .config.single_run = true),
	LCD("4 bits, light", 24, 2, .pins = RS_E, .lines = LIGHT, .config.four_lines = true,
	    .config.light_wired = true),
	LCD("8 bits, read", 40, 2, .pins = RS_E | RW, .readable = true),
};

const unsigned int nr_wirings = ARRAY_SIZE(wirings);
