# SPDX-License-Identifier: GPL-2.0
#
# Draws a font as a PNG picture, lit dots on dark glass.
package Picture;

use v5.36;
use Compress::Zlib qw(compress crc32);
use Font;

# Indices into the palette, and lengths in pixels.
use constant { GLASS => "\0", UNLIT => "\1", LIT => "\2" };
use constant PALETTE => pack 'H*', '080c10' . '141e24' . '70ffe0';
use constant { PER_LINE => 32, DOT => 3, PITCH => 4, GAP => 8 };

sub chunk($type, $data)
{
	return pack 'N a4 a* N', length $data, $type, $data, crc32($type . $data);
}

# One line of pixels through this row of these characters.
sub pixels($font, $row, @chars)
{
	my $line = GLASS x GAP;

	for my $ch (@chars) {
		my $dots = $font->glyph($ch)->[$row];

		$line .= (($dots >> $_ & 1) ? LIT : UNLIT) x DOT . GLASS x (PITCH - DOT)
			for reverse 0 .. Font::COLUMNS - 1;
		$line .= GLASS x GAP;
	}
	return $line;
}

# The drawn characters, in the file's order.
sub png($font)
{
	my $width = GAP + PER_LINE * (Font::COLUMNS * PITCH + GAP);
	my @chars = $font->{order}->@*;
	my @lines = ('') x GAP;

	while (my @strip = splice @chars, 0, PER_LINE) {
		push @lines, (pixels($font, $_, @strip)) x DOT, ('') x (PITCH - DOT)
			for 0 .. Font::ROWS - 1;
		push @lines, ('') x GAP;
	}

	# Eight bits a pixel, with a palette. Each line starts with filter type 0.
	return "\x89PNG\r\n\x1a\n" .
	       chunk('IHDR', pack 'N N C5', $width, scalar @lines, 8, 3, 0, 0, 0) .
	       chunk('PLTE', PALETTE) .
	       chunk('IDAT', compress(pack("(x a$width)*", @lines), 9)) .
	       chunk('IEND', '');
}

1;
