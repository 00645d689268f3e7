/* SPDX-License-Identifier: GPL-2.0 */
/* The lines of a socket's GPIO chip. The device trees include this too. */
#ifndef VFD_SIM_PINS_H
#define VFD_SIM_PINS_H

/* Every port */
#define PIN_VCC		0
#define PIN_RESET	1
#define PIN_TEST	2
#define PIN_CONVERTER	2	/* on a Futaba board, instead */
#define PIN_LIGHT	2	/* on an LCD */

/* The 3-wire port */
#define PIN_CS		3
#define PIN_SCK		4
#define PIN_SDA		5

/* The parallel ports: /WR, /SEL, BUSY; or E, R/W, RS; or /WR, /RD, RS */
#define PIN_WR		3
#define PIN_SEL		4
#define PIN_BUSY	5
#define PIN_E		3
#define PIN_RW		4
#define PIN_RD		4
#define PIN_RS		5
#define PIN_D0		6

#define PIN_COUNT	14

#endif
