# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,20t202da1j.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung 20T202DA1J and Noritake CU-U VFDs, and HD44780U LCDs

maintainers:
  - Samsungvfd maintainers <maintainers@users.noreply.samsungvfd.example>

description:
  Character displays with the pins of an HD44780 module, either on GPIO lines or
  behind an I2C backpack. On GPIO lines the bus is 4 or 8 bits wide. Its M68
  signalling is described with enable-gpios, and the i80 signalling that a jumper
  of the 20T202DA1J chooses with wr-gpios. An alias vfdN gives the display its
  number.

properties:
  compatible:
    enum:
      - hit,hd44780u
      - noritake,cu16025
      - noritake,cu20025
      - noritake,cu20045
      - samsung,20t202da1j

  label: true

  vcc-supply: true

  reg:
    description: The backpack's I2C address.
    maxItems: 1

  backpack:
    description: The board, which says how its expander leads to the module.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, lcm1602, mjkdz, lcdxio, mcp23008]
    default: pcf8574

  display-width-chars:
    description: Columns, if the glass is not the model's usual one.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 40

  display-height-chars:
    description: Rows, likewise.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]

  single-run:
    description: An LCD of 16x1 is one run of cells, and not two halves of eight.
    type: boolean

  backlight-gpios:
    description: Switches an LCD's backlight on.
    maxItems: 1

  data-gpios:
    oneOf:
      - description: DB4 to DB7, in that order.
        minItems: 4
        maxItems: 4
      - description: DB0 to DB7, in that order.
        minItems: 8
        maxItems: 8

  rs-gpios:
    description: RS, which is high for data and low for an instruction.
    maxItems: 1

  enable-gpios:
    description: E, the strobe of the M68 bus.
    maxItems: 1

  rw-gpios:
    description:
      R/W of the M68 bus, which is high for a read. If absent, tie the pin low.
    maxItems: 1

  wr-gpios:
    description:
      /WR of the i80 bus. Data is latched as the line is released, so it is
      GPIO_ACTIVE_LOW when wired straight.
    maxItems: 1

  rd-gpios:
    description:
      /RD of the i80 bus, GPIO_ACTIVE_LOW when wired straight. If absent, tie
      the pin high. It must be high from power-on too, or the module drives the
      data lines at 5 V.
    maxItems: 1

  reset-gpios:
    description:
      /RST, GPIO_ACTIVE_LOW when wired straight. A jumper connects it.
    maxItems: 1

  samsung,5v-tolerant-bus:
    description:
      The module may drive the data lines, which it does at 5 V. Without this
      the bus is never read, and R/W or /RD stays inactive.
    type: boolean

required:
  - compatible

oneOf:
  - required: [data-gpios, rs-gpios, enable-gpios]
  - required: [data-gpios, rs-gpios, wr-gpios]
  - required: [reg]

dependencies:
  backlight-gpios: [data-gpios]
  backpack: [reg]
  data-gpios: [rs-gpios]
  rd-gpios: [wr-gpios]
  reset-gpios: [data-gpios]
  rw-gpios: [enable-gpios]

allOf:
  - if:
      properties:
        compatible:
          contains:
            pattern: '^(hit|noritake),'
    then:
      properties:
        wr-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780u
    then:
      properties:
        reset-gpios: false
    else:
      properties:
        backlight-gpios: false
        single-run: false

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,20t202da1j";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,20t202da1j";
        data-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 5 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 7 GPIO_ACTIVE_LOW>;
        samsung,5v-tolerant-bus;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "hit,hd44780u";
            reg = <0x27>;
            backpack = "mjkdz";
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
