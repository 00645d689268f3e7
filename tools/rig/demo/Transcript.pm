# SPDX-License-Identifier: GPL-2.0
#
# Reads what the demo or "vfdctl simulate" printed, and turns its pictures back into dots.
package Transcript;

use v5.36;
use utf8;

# The lengths of userspace/virtual/host/draw.c, in dots.
use constant { CELL_WIDTH => 6, ROW_HEIGHT => 12, CURSOR_Y => 8 };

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

# The row and column that a cursor is under, if one is.
sub cursor($glass)
{
	my @dots = $glass->{dots}->@*;
	my ($y) = grep { $_ % ROW_HEIGHT == CURSOR_Y && $dots[$_] =~ /1/ } 0 .. $#dots;

	return $y ? (int $y / ROW_HEIGHT, index($dots[$y], 1) / CELL_WIDTH) : ();
}

# The next line of text ("line") or whole picture ("title" and "dots"), as a hash.
sub next_item($file)
{
	my $picture;

	binmode $file, ':utf8';
	while (my $line = <$file>) {
		$line =~ s/\e\[[\d;?]*[A-Za-z]|[\r\n]//g;
		if ($line =~ /┌ (.*?) ?─*┐$/) {
			$picture = { title => $1, dots => [] };
		} elsif ($picture && $line =~ /^│(\p{Braille}+)│$/) {
			push $picture->{dots}->@*, dots($1);
		} else {
			return $picture && $line =~ /^└/ ? $picture : { line => $line };
		}
	}
	return;
}

# All of them.
sub parse($file)
{
	my @items;

	while (my $item = next_item($file)) {
		push @items, $item;
	}
	return @items;
}

1;
