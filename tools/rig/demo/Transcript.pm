# SPDX-License-Identifier: GPL-2.0
#
# Reads what the demo printed, and turns its pictures back into dots.
package Transcript;

use v5.36;
use utf8;

# The lengths of userspace/virtual/host/draw.c, in dots.
use constant { CELL_WIDTH => 6, ROW_HEIGHT => 12 };

# The bit of each dot in a braille pattern, line by line.
my @BRAILLE = ([0, 3], [1, 4], [2, 5], [6, 7]);

# The four lines of dots, as strings of 0 and 1, in one line of braille.
sub dots($braille)
{
	my @patterns = map { ord } split //, $braille;

	return map {
		my $bits = $_;

		join '', map { ($_ >> $bits->[0] & 1, $_ >> $bits->[1] & 1) } @patterns;
	} @BRAILLE;
}

# The characters in a picture, row by row: seven numbers each, as in a font.
sub cells($glass)
{
	my @dots = $glass->{dots}->@*;
	my @rows;

	while (my @lines = splice @dots, 0, ROW_HEIGHT) {
		push @rows, [map {
			my $x = $_ * CELL_WIDTH;

			[map { oct '0b' . substr $_, $x, CELL_WIDTH - 1 } @lines[0 .. 6]];
		} 0 .. length($lines[0]) / CELL_WIDTH - 1];
	}
	return @rows;
}

# A hash for each line of text ("line") or picture ("title" and "dots").
sub parse($file)
{
	my @items;

	binmode $file, ':utf8';
	while (<$file>) {
		s/\e\[[\d;?]*[A-Za-z]|[\r\n]//g;
		if (/┌ (.*) ─*┐$/) {
			push @items, { title => $1, dots => [] };
		} elsif (/^│(\p{Braille}+)│$/) {
			push $items[-1]{dots}->@*, dots($1);
		} elsif (!/^└/) {
			push @items, { line => $_ };
		}
	}
	return @items;
}

1;
