# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,20t202da1j.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung 20T202DA1J and Noritake CU-U VFD modules

maintainers:
  - Samsungvfd maintainers <maintainers@users.noreply.samsungvfd.example>

description:
  Vacuum fluorescent displays with the pins of an HD44780 module and four levels
  of brightness. The bus is 4 or 8 bits wide. A jumper chooses between M68
  signalling, described with enable-gpios, and i80 signalling, described with
  wr-gpios. An alias vfdN gives the display its number.

properties:
  compatible:
    enum:
      - noritake,cu16025
      - noritake,cu20025
      - noritake,cu20045
      - samsung,20t202da1j

  label: true

  vcc-supply: true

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
  - data-gpios
  - rs-gpios

oneOf:
  - required:
      - enable-gpios
  - required:
      - wr-gpios

dependencies:
  rd-gpios: [wr-gpios]
  rw-gpios: [enable-gpios]

if:
  properties:
    compatible:
      contains:
        pattern: '^noritake,'
then:
  properties:
    wr-gpios: false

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
