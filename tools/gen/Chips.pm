# SPDX-License-Identifier: GPL-2.0
#
# The chips of a wiring picture, and a close-up of each with all that its pins need.
package Chips;

use v5.36;
use utf8;
use Svg;

# By pin number. A channel has an input and an output, and an input that is not used is
# grounded. A capacitor joins two pins, or one pin and ground.
our %CHIP = (
	'74AHCT541' => { pins => 20, in => [2 .. 9], out => [reverse 11 .. 18], supply => '5 V',
			 gnd => [1, 10, 19], capacitors => [] },
	'MAX3232' => { pins => 16, in => [11, 10], out => [14, 7], supply => '3.3 V', gnd => [15],
		       capacitors => [[1, 3], [4, 5], [2], [6]] },
	'level shifter' => { in => [qw(LV1 LV2)], out => [qw(HV1 HV2)], gnd => ['GND'] },
);

my ($STEP, $HALF_WIDTH, $LEAD) = (26, 44, 20);

sub earth($x, $y)
{
	wire('ground', $x, $y, $x, $y + 5);
	wire('ground', $x - 7 + 2.5 * $_, $y + 5 + 3 * $_, $x + 7 - 2.5 * $_, $y + 5 + 3 * $_)
		for 0 .. 2;
}

# Leftwards from a point.
sub capacitor_to_ground($x, $y)
{
	wire('ground', $x, $y, $x - 24, $y);
	wire('ground', $x - $_, $y - 8, $x - $_, $y + 8) for 24, 30;
	wire('ground', $x - 30, $y, $x - 48, $y);
	earth($x - 48, $y);
}

# In a loop to the left of two points.
sub capacitor_between($x, $top, $bottom)
{
	my ($far, $middle) = ($x - 24 - ($bottom - $top > $STEP) * 50, ($top + $bottom) / 2);

	wire('ground', $x, $top, $far, $top, $far, $middle - 3);
	wire('ground', $far - 8, $middle + $_, $far + 8, $middle + $_) for -3, 3;
	wire('ground', $x, $bottom, $far, $bottom, $far, $middle + 3);
}

sub uses($chip, @signals)
{
	my %use = map { $_ => 'ground' } $chip->{gnd}->@*, $chip->{in}->@*;

	while (my ($i, $signal) = each @signals) {
		$use{$chip->{in}[$i]} = "GPIO $signal->{gpio}";
		$use{$chip->{out}[$i]} = $signal->{signal};
	}
	$use{$_} = '' for $chip->{pins}, map { @$_ } $chip->{capacitors}->@*;
	return %use;
}

# Seen from above, round $x. Returns where it ends.
sub close_up($name, $x, $top, @signals)
{
	my $chip = $CHIP{$name};
	my %use = uses($chip, @signals);
	my $rows = $chip->{pins} / 2;
	my ($left, $right, $bottom) = ($x - $HALF_WIDTH, $x + $HALF_WIDTH, $top + ($rows + 1) * $STEP);
	my $y = sub ($pin) { $top + $STEP * ($pin > $rows ? $chip->{pins} + 1 - $pin : $pin) };
	my $supply = $chip->{supply} eq '5 V' ? 'supply' : '3v3';

	box($left, $top, $right, $bottom, '#f1f1f1');
	push @svg, sprintf '<circle cx="%d" cy="%d" r="4" fill="#555"/>', $left + 10, $top + 10;
	text($left, $top - 12, 'pin 1 mark', 'middle', ' font-style="italic"');
	title($left, $right, $bottom + 14, "$name, from above");
	text($x, $bottom + 32, 'Each capacitor is 100 nF, ceramic.', 'middle');

	for my $pin (1 .. $chip->{pins}) {
		my ($edge, $out, @anchors) = $pin > $rows ? ($right, 1, qw(end start)) :
							    ($left, -1, qw(start end));
		my $use = $use{$pin} // 'open';

		text($edge - 6 * $out, $y->($pin), $pin, $anchors[0]);
		next if !$use;
		wire($use =~ /^(ground|open)$/ ? 'ground' : 'signal', $edge, $y->($pin),
		     $edge + $LEAD * $out, $y->($pin));
		text($edge + ($LEAD + 4) * $out, $y->($pin), $use, $anchors[1]);
	}
	for my $pins ($chip->{capacitors}->@*) {
		my @heights = map { $y->($_) } @$pins;

		@heights > 1 ? capacitor_between($left, @heights) : capacitor_to_ground($left, @heights);
	}

	wire($supply, $right, $y->(1), $right + 80, $y->(1));
	text($right + 84, $y->(1), $chip->{supply});
	branch($supply, $right + 66, $y->(1), $right + 66, $top - 6);
	capacitor_to_ground($right + 66, $top - 6);
	return $bottom + 40;
}

1;
