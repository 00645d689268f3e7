# SPDX-License-Identifier: GPL-2.0
#
# What the tables take from the Unicode Character Database that Perl carries.
package Ucd;

use v5.36;
use charnames ();
use Unicode::Normalize qw(NFD NFKD getComposite isComp_Ex);
use Unicode::UCD qw(prop_invmap);

# The letters that must have a stand-in: those of the main Latin, Greek and
# Cyrillic blocks, and the Latin ligatures.
sub letters()
{
	return grep { chr =~ /\p{L}/ } 0xa0 .. 0x2af, 0x370 .. 0x52f, 0x1e00 .. 0x1fff,
				       0xfb00 .. 0xfb06;
}

# The letter that this one adds an accent, stroke or hook to, or undef.
sub base_letter($ch)
{
	my $name = charnames::viacode($ch) // return;

	return if chr($ch) !~ /\p{L}/;
	return ord NFD(chr $ch) if NFD(chr $ch) ne chr $ch;
	return unless $name =~ s/ WITH (?!SMALL LETTER).*|DOTLESS //;
	return charnames::vianame($name);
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
# U+0300 are few, and charset.c knows them.
sub zero_width_ranges()
{
	my @ranges;

	for my $ch (0x300 .. 0xd7ff, 0xe000 .. 0x1ffff, 0xe0000 .. 0xe01ef) {
		next if chr($ch) !~ /[\p{Mn}\p{Me}\p{Cf}\p{Block=Tags}]/;
		push @ranges, [$ch] unless @ranges && $ranges[-1][1] == $ch - 1;
		$ranges[-1][1] = $ch;
	}
	return @ranges;
}

1;
