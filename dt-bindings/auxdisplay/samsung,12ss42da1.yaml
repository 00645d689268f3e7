# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,12ss42da1.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung 12SS42DA1 VFD module

maintainers:
  - Samsungvfd maintainers <maintainers@users.noreply.samsungvfd.example>

description:
  A vacuum fluorescent display of one row of twelve characters, on a write-only
  three-wire bus. The bus is always SPI mode 3, least significant bit first, at
  1 MHz at most, so the node need not say so. An alias vfdN gives the display
  its number.

properties:
  compatible:
    const: samsung,12ss42da1

  reg:
    maxItems: 1

  label: true

  vcc-supply: true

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
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "samsung,12ss42da1";
            reg = <0>;
            spi-max-frequency = <1000000>;
            samsung,reverse-columns;
        };
    };
