# SPDX-License-Identifier: GPL-2.0
#
# Draws a font as a PNG picture: lit dots on dark glass, in groups, with their code points.
package Picture;

use v5.36;
use Compress::Zlib qw(compress crc32);
use Font;
use Source qw(ascending);

# Indices into the palette, and lengths in pixels.
use constant { GLASS => "\0", UNLIT => "\1", LIT => "\2", LABEL => "\3" };
use constant PALETTE => pack 'H*', '080c10' . '141e24' . '70ffe0' . 'b0b8c0';
use constant { PER_LINE => 24, DOT => 3, PITCH => 4, GAP => 8, STEP => 36 };

sub chunk($type, $data)
{
	return pack 'N a4 a* N', length $data, $type, $data, crc32($type . $data);
}

# The lines of pixels for a glyph.
sub glyph($font, $ch)
{
	my @dots = map { $_ x DOT . GLASS x (PITCH - DOT) } UNLIT, LIT;

	return map { ((join '', @dots[split //, sprintf '%05b', $_]) x DOT, ('') x (PITCH - DOT)) }
	       $font->glyph($ch)->@*;
}

# Likewise for a label, which is set in the font itself, with dots of this size.
sub label($font, $text, $size)
{
	my @glyphs = map { $font->glyph(ord) } split //, $text;
	my @dots = map { $_ x $size } GLASS, LABEL;

	return map {
		my $row = $_;

		(join '', map { @dots[split //, sprintf '%05b0', $_->[$row]] } @glyphs) x $size;
	} 0 .. Font::ROWS - 1;
}

# Likewise for some characters side by side, each over its code point.
sub strip($font, @chars)
{
	my @cells = map {
		[glyph($font, $_), '', '', label($font, sprintf('%04X', $font->public($_)), 1)]
	} @chars;

	return map {
		my $y = $_;

		pack '(a' . STEP . ')*', map { $_->[$y] } @cells;
	} keys $cells[0]->@*;
}

# The drawn characters, in the file's order.
sub png($font)
{
	my $width = GAP + PER_LINE * STEP;
	my @chars = $font->{order}->@*;
	my @gap = ('') x GAP;
	my @lines;

	for my $first (reverse ascending($font->{heading})) {
		my @group = splice @chars, $first;
		my @block = (@gap, @gap, label($font, $font->{heading}{$first}, 2), @gap);

		push @block, strip($font, splice @group, 0, PER_LINE), @gap while @group;
		unshift @lines, map { GLASS x GAP . $_ } @block;
	}

	# Eight bits a pixel, with a palette. Each line starts with filter type 0.
	return "\x89PNG\r\n\x1a\n" .
	       chunk('IHDR', pack 'N N C5', $width, scalar @lines, 8, 3, 0, 0, 0) .
	       chunk('PLTE', PALETTE) .
	       chunk('IDAT', compress(pack("(x a$width)*", @lines), 9)) .
	       chunk('IEND', '');
}

1;
