# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,12ss42da1.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung VFD modules on SPI

maintainers:
  - Samsungvfd maintainers <maintainers@users.noreply.samsungvfd.example>

description:
  Vacuum fluorescent displays on a three-wire bus that is only written. It is
  always SPI mode 3, so the node need not say so. The 12SS42DA1 has one row of
  twelve characters, and takes the least significant bit first, at 1 MHz at
  most. The 20T202DA2JA has two rows of twenty, and takes the most significant
  first, at 2 MHz at most. An alias vfdN gives the display its number.

properties:
  compatible:
    enum:
      - samsung,12ss42da1
      - samsung,20t202da2ja

  reg:
    maxItems: 1

  label: true

  vcc-supply: true

  display-width-chars:
    description: Columns, if the glass is not the model's usual one.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 40

  display-height-chars:
    description: Rows, likewise.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2]

  samsung,reverse-columns:
    description: Address 0 is at the right end of the glass, not the left.
    type: boolean

required:
  - compatible
  - reg
  - spi-max-frequency

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: samsung,20t202da2ja
    then:
      properties:
        samsung,reverse-columns: false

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
