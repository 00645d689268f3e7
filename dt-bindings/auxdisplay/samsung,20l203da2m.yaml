# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,20l203da2m.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung VFD modules with a serial port

maintainers:
  - Samsungvfd maintainers <maintainers@users.noreply.samsungvfd.example>

description:
  Vacuum fluorescent displays of two or four rows of twenty characters, which
  take a stream of text and command bytes and never answer. On its serial port,
  a module is a child of the UART. All but the 20L203DA13 also have an 8-bit
  parallel port; wired to that, the node is on no bus and has data-gpios. An
  alias vfdN gives the display its number.

properties:
  compatible:
    enum:
      - samsung,20l203da13
      - samsung,20l203da2m
      - samsung,20s207da4
      - samsung,20s401da1

  label: true

  vcc-supply: true

  display-width-chars:
    description: Columns. The glass has one size, which need not be given.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 20

  display-height-chars:
    description: Rows, likewise.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 4]

  current-speed:
    description:
      The speed that the module's jumpers select. The default is the factory's
      setting.

  samsung,parity:
    description: The parity that the module's jumpers select.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, odd, even]
    default: none

  data-gpios:
    description: D0 to D7, in that order.
    minItems: 8
    maxItems: 8

  wr-gpios:
    description:
      WR. A byte is latched as the line is released, so it is GPIO_ACTIVE_LOW
      when wired straight.
    maxItems: 1

  sel-gpios:
    description:
      /SEL, GPIO_ACTIVE_LOW when wired straight. If absent, tie the pin low.
    maxItems: 1

  busy-gpios:
    description:
      BUSY, which the module drives to 5 V. If absent, each byte is given the
      longest time that it can take.
    maxItems: 1

  reset-gpios:
    description: /RST, GPIO_ACTIVE_LOW when wired straight.
    maxItems: 1

  test-gpios:
    description:
      /TEST, which runs the self-test. GPIO_ACTIVE_LOW when wired straight.
    maxItems: 1

required:
  - compatible

dependencies:
  busy-gpios: [data-gpios]
  data-gpios: [wr-gpios]
  sel-gpios: [data-gpios]
  wr-gpios: [data-gpios]

allOf:
  - $ref: /schemas/serial/serial-peripheral-props.yaml#

  - if:
      required:
        - data-gpios
    then:
      properties:
        current-speed: false
        samsung,parity: false

  - if:
      properties:
        compatible:
          contains:
            const: samsung,20l203da13
    then:
      properties:
        current-speed:
          enum: [2400, 4800, 9600, 19200]
          default: 9600
        data-gpios: false
        reset-gpios: false
        test-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: samsung,20l203da2m
    then:
      properties:
        current-speed:
          enum: [1200, 2400, 4800, 9600]
          default: 9600
        samsung,parity: false

  - if:
      properties:
        compatible:
          contains:
            const: samsung,20s207da4
    then:
      properties:
        current-speed:
          enum: [1200, 2400, 4800, 9600]
          default: 1200
        reset-gpios: false
        samsung,parity: false

  - if:
      properties:
        compatible:
          contains:
            const: samsung,20s401da1
    then:
      properties:
        current-speed:
          enum: [300, 600, 1200, 2400, 4800, 9600, 19200]
          default: 19200
        reset-gpios: false
        test-gpios: false

additionalProperties: false

examples:
  - |
    serial {
        display {
            compatible = "samsung,20l203da13";
            label = "customer";
            current-speed = <19200>;
            samsung,parity = "even";
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,20l203da2m";
        vcc-supply = <&reg_5v>;
        data-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 5 GPIO_ACTIVE_LOW>;
        sel-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        busy-gpios = <&gpio 13 GPIO_ACTIVE_HIGH>;
        reset-gpios = <&gpio 6 GPIO_ACTIVE_LOW>;
        test-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
    };
