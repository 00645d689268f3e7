# SPDX-License-Identifier: GPL-2.0
#
# What the tables take from the Unicode Character Database that Perl carries.
package Ucd;

use v5.36;
use charnames ();
use List::Util qw(pairmap);
use Unicode::Normalize qw(NFC NFD NFKD getComposite isComp_Ex);
use Unicode::UCD qw(prop_invlist prop_invmap);

# Characters of later versions are left out, so that every Perl makes the same tables.
use constant UNICODE => '14.0';
my $KNOWN = qr/\p{Present_In=${\ UNICODE}}/;

# The letters that must have a stand-in: those of the main Latin, Greek and
# Cyrillic blocks, and Hebrew's pointed ones.
sub letters()
{
	return grep { chr =~ /\p{L}/ } 0xa0 .. 0x2af, 0x370 .. 0x52f, 0x1e00 .. 0x1fff,
				       0xfb1d .. 0xfb4f;
}

# The letter that this one adds an accent, stroke or hook to, or undef. Of
# several marks it lacks the one that matters least: the dot below, a Greek
# breathing or iota, or else the last.
sub base_letter($ch)
{
	my $name = charnames::viacode($ch) // return;
	my $parts = NFD(chr $ch);

	return if chr($ch) !~ /[\p{Latin}\p{Greek}\p{Cyrillic}\p{Hebrew}]/ || chr($ch) !~ /\p{L}/;
	return ord NFC($parts) if $parts =~ s/[\x{323}\x{313}\x{314}\x{345}]|\p{M}$//;
	return unless $name =~ s/ WITH (?!SMALL LETTER).*|DOTLESS //;
	return charnames::vianame($name);
}

# [first, last, other] for each run of letters beyond ASCII that have one other
# case, as font.c reads them. Signs such as micro and ohm have none.
sub case_runs()
{
	my @runs;

	for my $ch (letters()) {
		my $letter = chr $ch;
		my $other = lc $letter eq $letter ? uc $letter : lc $letter;

		next if $other eq $letter || !grep { $_ eq $letter } lc $other, uc $other;
		my ($first, $last, $start) = ($runs[-1] // [0, 0, 0])->@*;
		my $next = $start == $first + 1 ? $first + (($ch - $first) ^ 1) : $start + $ch - $first;

		push @runs, [$ch, $ch, ord $other] if $last != $ch - 1 || $next != ord $other;
		$runs[-1][1] = $ch;
	}
	return @runs;
}

# The letter that this one is a form of, or that it starts with, or undef.
sub related_letter($ch)
{
	my ($first) = NFKD(chr $ch) =~ /(\p{L})/;
	my $name = charnames::viacode($ch);
	my $forms = qr/TURNED|REVERSED|INVERTED|OPEN|CLOSED|SCRIPT|BARRED|STRETCHED|STRAIGHT/;

	return ord $first if defined $first && ord $first != $ch;
	return unless $name =~ s/ WITH .*|\b$forms | BAR$//g ||
		      $name =~ s/LETTER SMALL CAPITAL/CAPITAL LETTER/;
	return charnames::vianame($name =~ s/LETTER SMALL CAPITAL/CAPITAL LETTER/r);
}

# [base, mark, character] for each canonical composition in our scripts.
sub compositions()
{
	my ($starts, $maps) = prop_invmap('Decomposition_Mapping');
	my $ours = qr/[\p{Latin}\p{Greek}\p{Cyrillic}\p{Hiragana}\p{Katakana}\p{Common}]/;
	my @found;

	for my $i (grep { ref $maps->[$_] && $starts->[$_] <= 0xffff } keys @$maps) {
		my ($ch, $base, $mark) = ($starts->[$i], $maps->[$i]->@*);

		push @found, [$base, $mark, $ch]
			if chr($ch) =~ $ours && !isComp_Ex($ch) &&
			   (getComposite($base, $mark) // 0) == $ch;
	}
	@found = sort { $a->[0] <=> $b->[0] || $a->[1] <=> $b->[1] } @found;
	return @found;
}

# [first, last] for each run of characters that take no cell. Those below
# U+0300 are few, and unicode.c knows them.
sub zero_width_ranges()
{
	my @ranges;

	for my $ch (0x300 .. 0xd7ff, 0xe000 .. 0x1ffff, 0xe0000 .. 0xe01ef) {
		next if chr($ch) !~ /(?=$KNOWN)[\p{Mn}\p{Me}\p{Cf}]|\p{Block=Tags}/;
		push @ranges, [$ch] unless @ranges && $ranges[-1][1] == $ch - 1;
		$ranges[-1][1] = $ch;
	}
	return @ranges;
}

# Likewise for the characters that emoji are made of.
sub pictograph_ranges()
{
	return pairmap { [$a, $b - 1] } prop_invlist('Extended_Pictographic');
}

1;
