# SPDX-License-Identifier: GPL-2.0
#
# Reads and checks roms.txt. A ROM has these members:
#   symbol, name  what C and sysfs call it
#   chars         the character at each known code
#   serves        the code for each character that one only resembles
package Roms;

use v5.36;
use Encode qw(find_encoding);
use Source qw(label ascending);

sub code($source, $word)
{
	$source->fail("'$word' is not a code from 00 to ff") if $word !~ /^[0-9a-f]{2}$/;
	return hex $word;
}

sub page_chars($source, $range, $charset)
{
	my ($first, $last) = map { code($source, $_) } split /-/, $range, 2;
	my $encoding = find_encoding($charset) // $source->fail("unknown charset '$charset'");
	my @chars = map { ord $encoding->decode(chr) } $first .. $last // $first;

	$source->fail("the range $range runs backwards") unless @chars;
	$source->fail("$charset lacks some of $range") if grep { $_ == 0xfffd } @chars;
	return ($first, @chars);
}

sub load($path, $font)
{
	my $source = Source->new($path);
	my @roms;
	my $rom = sub { $roms[-1] // $source->fail("no 'rom' line comes before this") };
	my $two = sub { @_ == 2 ? @_ : $source->fail('expected two words after the keyword') };
	my $fill = sub ($code, @chars) {
		$source->fail('expected characters after the code') unless @chars;
		for my $ch (@chars) {
			$source->fail('the codes run past ff') if $code > 0xff;
			$source->fail(sprintf 'code %02x is given twice', $code)
				if $rom->()->{chars}{$code};
			# A preview draws ROM cells from the font.
			$source->fail(label($ch) . ' is not in the font')
				if $ch > 0xffff || !$font->glyph($ch);
			$rom->()->{chars}{$code++} = $ch;
		}
	};

	$source->parse(
		rom => sub {
			my ($symbol, $name) = $two->(@_);

			$source->fail('names are made of a-z, 0-9 and _')
				if "$symbol$name" =~ /[^a-z0-9_]/;
			$source->fail("there is already a ROM '$symbol'")
				if grep { $_->{symbol} eq $symbol } @roms;
			push @roms, { symbol => $symbol, name => $name, chars => {}, serves => {} };
		},
		page => sub { $fill->(page_chars($source, $two->(@_))) },
		codes => sub { $fill->(code($source, shift), $source->chars(@_)) },
		serves => sub {
			my ($word, $char) = $two->(@_);
			my $code = code($source, $word);

			$source->fail("code $word is not known") unless $rom->()->{chars}{$code};
			$rom->()->{serves}{$font->fold($_)} = $code for $source->chars($char);
		},
	);
	return @roms;
}

# The code for each folded character, but for ASCII at its own code.
sub reverse_index($rom, $font)
{
	my $chars = $rom->{chars};
	my %index;

	for my $code (ascending($chars)) {
		# Whether these light any dots is up to the module.
		next if chr($chars->{$code}) =~ /[\N{NO-BREAK SPACE}\N{SOFT HYPHEN}]/;
		$index{$font->fold($chars->{$code})} //= $code;
	}
	%index = ($rom->{serves}->%*, %index);
	delete @index{grep { ($chars->{$_} // 0) == $_ } 0x20 .. 0x7e};
	return \%index;
}

1;
