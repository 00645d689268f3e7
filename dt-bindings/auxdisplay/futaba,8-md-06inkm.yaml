# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/futaba,8-md-06inkm.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Futaba chip-in-glass VFDs

maintainers:
  - Samsungvfd maintainers <maintainers@users.noreply.samsungvfd.example>

description:
  Vacuum fluorescent displays of one row of eight or sixteen characters, on a
  write-only three-wire bus. The bus is always SPI mode 3, least significant bit
  first, at 500 kHz at most, so the node need not say so. An alias vfdN gives
  the display its number.

properties:
  compatible:
    enum:
      - futaba,16-sd-13gink
      - futaba,8-md-06inkm

  reg:
    maxItems: 1

  label: true

  vcc-supply: true

  display-width-chars:
    description: Columns, if the glass is not the model's usual one.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  display-height-chars:
    description: Rows, likewise.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 1

  reset-gpios:
    description: /RESET, GPIO_ACTIVE_LOW when wired straight.
    maxItems: 1

  enable-gpios:
    description:
      EN of the board's high-voltage converter. Many boards tie that pin to 5 V,
      and it must then be left unwired.
    maxItems: 1

  samsung,reverse-columns:
    description: Address 0 is at the right end of the glass, not the left.
    type: boolean

required:
  - compatible
  - reg
  - spi-max-frequency

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "futaba,8-md-06inkm";
            reg = <0>;
            spi-max-frequency = <500000>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        };
    };
