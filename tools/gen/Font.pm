# SPDX-License-Identifier: GPL-2.0
#
# Reads and checks font.txt. A font has these members:
#   rows     the seven rows of each drawn character
#   order    (a list) those characters, in the file's order
#   alike    the drawn character that each look-alike folds to
#   standin  the stand-ins that the file gives
package Font;

use v5.36;
use Source qw(label ascending);
use Ucd;

use constant { COLUMNS => 5, ROWS => 7 };

sub is_ascii($ch) { return $ch >= 0x20 && $ch <= 0x7e }

sub load($class, $path)
{
	my $self = bless { rows => {}, order => [], alike => {}, standin => {} }, $class;
	my $source = Source->new($path);

	$source->parse(
		draw => sub { $self->read_strip($source, $source->chars(@_)) },
		alike => sub { $self->read_pairs($source, 'alike', @_) },
		standin => sub { $self->read_pairs($source, 'standin', @_) },
	);
	$self->check($path);
	return $self;
}

# Note where a character got its shape or its stand-in; it gets one of each.
sub claim($self, $source, $what, $ch)
{
	my $earlier = $self->{place}{$what}{$ch};

	$source->fail(label($ch) . " already has a $what, from $earlier") if $earlier;
	$self->{place}{$what}{$ch} = $source->place;
}

sub read_strip($self, $source, @chars)
{
	$self->claim($source, 'shape', $_) for @chars;
	push $self->{order}->@*, @chars;
	for (1 .. ROWS) {
		my @cells = split ' ', $source->line // '';

		$source->fail('expected a row of dots for each of ' . @chars . ' glyphs')
			if @cells != @chars;
		for my $ch (@chars) {
			my $cell = shift @cells;

			$source->fail("'$cell' is not five of '#' and '.'")
				if $cell !~ /^[#.]+$/ || length $cell != COLUMNS;
			push $self->{rows}{$ch}->@*, oct('0b' . $cell =~ tr/.#/01/r);
		}
	}
}

# "TARGET... <- CHAR...": one target for each character, or one for all.
sub read_pairs($self, $source, $table, @words)
{
	my ($arrow) = grep { $words[$_] eq '<-' } keys @words;

	$source->fail("expected characters on both sides of '<-'")
		if !$arrow || $arrow == $#words;

	my @targets = $source->chars(@words[0 .. $arrow - 1]);
	my @chars = $source->chars(@words[$arrow + 1 .. $#words]);

	@targets = (@targets) x @chars if @targets == 1;
	$source->fail(@targets . " characters before '<-', but " . @chars . ' after it')
		if @targets != @chars;
	for my $ch (@chars) {
		$source->fail(label($ch) . " is ASCII, so it belongs before '<-'") if is_ascii($ch);
		$self->claim($source, $table eq 'alike' ? 'shape' : 'stand-in', $ch);
		$self->{$table}{$ch} = shift @targets;
	}
}

sub refuse($self, $what, $ch, $why)
{
	die "$self->{place}{$what}{$ch}: " . label($ch) . " $why\n";
}

sub check($self, $path)
{
	my %owner;

	for my $ch (ascending($self->{rows})) {
		my $twin = $owner{"@{$self->{rows}{$ch}}"} //= $ch;

		$self->refuse('shape', $ch, 'has the same dots as ' . label($twin))
			if $twin != $ch;
	}
	for my $ch (ascending($self->{alike})) {
		$self->refuse('shape', $ch, 'is like a character that is not drawn')
			unless $self->glyph($ch);
	}
	for my $ch (ascending($self->{standin})) {
		my $ascii = $self->{standin}{$ch};

		$self->refuse('stand-in', $ch, 'has a stand-in that is not ASCII')
			unless is_ascii($ascii);
		$self->refuse('stand-in', $ch, "is a letter, so '?' cannot stand in for it")
			if $ascii == ord '?' && chr($ch) =~ /\p{L}/;
		$self->refuse('stand-in', $ch, 'is a look-alike, so it shares a stand-in')
			if $self->{alike}{$ch};
	}

	my @undrawn = grep { !$self->glyph($_) } 0x20 .. 0x7e;
	my @lacking = grep { !$self->standin($_) } Ucd::letters();

	die "$path: not drawn: @{[map { label($_) } @undrawn]}\n" if @undrawn;
	die "$path: no stand-in for @{[map { chr } @lacking]}\n" if @lacking;
}

sub fold($self, $ch) { return $self->{alike}{$ch} // $ch }

sub glyph($self, $ch) { return $self->{rows}{$self->fold($ch)} }

# The file's stand-in, or else that of the letter which this one is made from.
sub standin($self, $ch)
{
	$ch = $self->fold($ch);
	return $ch if is_ascii($ch);
	return $self->{standin}{$ch} if $self->{standin}{$ch};

	my $simpler = Ucd::base_letter($ch) // Ucd::related_letter($ch);

	return $simpler && $self->standin($simpler);
}

sub is_accented($self, $ch)
{
	my $base = Ucd::base_letter($ch);

	return $base && $self->fold($base) == $self->standin($ch);
}

# Every folded character beyond ASCII that has a stand-in.
sub replaceable($self)
{
	my %chars = map { $self->fold($_) => 1 } keys $self->{standin}->%*, Ucd::letters();

	return grep { !is_ascii($_) } ascending(\%chars);
}

1;
