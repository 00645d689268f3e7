# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/epson,escpos-display.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ESC/POS pole display

maintainers:
  - Samsungvfd maintainers <maintainers@users.noreply.samsungvfd.example>

description:
  A till's customer display of two rows of twenty characters, of any make that
  takes Epson's commands. It is a child of the UART, and never answers. An alias
  vfdN gives the display its number.

properties:
  compatible:
    const: epson,escpos-display

  label: true

  vcc-supply: true

  display-width-chars:
    description: Columns. The glass has one size, which need not be given.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 20

  display-height-chars:
    description: Rows, likewise.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 2

  current-speed:
    description: The speed that the display is set to.
    enum: [2400, 4800, 9600, 19200, 38400, 57600, 115200]
    default: 9600

  samsung,parity:
    description: The parity that the display is set to.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, odd, even]
    default: none

  glyph-slots:
    description:
      How many user-defined characters the display keeps in RAM. Some makes keep
      them in EEPROM, which redefining them would wear out.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 16
    default: 0

required:
  - compatible

allOf:
  - $ref: /schemas/serial/serial-peripheral-props.yaml#

additionalProperties: false

examples:
  - |
    serial {
        display {
            compatible = "epson,escpos-display";
            glyph-slots = <8>;
        };
    };
