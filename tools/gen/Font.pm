# SPDX-License-Identifier: GPL-2.0
#
# Reads and checks font.txt. A font has these members:
#   rows         the seven rows of each drawn character
#   order        (a list) those characters, in the file's order
#   heading      the groups' headings, each by its first character's index in that list
#   alike        the drawn character that each look-alike folds to
#   first_alike  the first look-alike that the file gives each drawn character
#   base         the bases that the file gives
#   standin      the stand-ins that the file gives
package Font;

use v5.36;
use Source qw(label ascending);
use Ucd;

use constant { COLUMNS => 5, ROWS => 7 };

# What each keyword gives a character.
my %CLAIMS = (alike => 'shape', base => 'base', standin => 'stand-in');

sub is_ascii($ch) { return $ch >= 0x20 && $ch <= 0x7e }

sub load($class, $path)
{
	my $self = bless { order => [], map { $_ => {} } qw(rows heading alike base standin) }, $class;
	my $source = Source->new($path);

	$source->parse(
		group => sub { $self->{heading}{scalar $self->{order}->@*} = "@_" },
		draw => sub { $self->read_strip($source, $source->chars(@_)) },
		alike => sub { $self->read_pairs($source, 'alike', @_) },
		base => sub { $self->read_pairs($source, 'base', @_) },
		standin => sub { $self->read_pairs($source, 'standin', @_) },
	);
	$self->check($path);
	return $self;
}

# Note where a character got its shape, base or stand-in; it gets one of each.
sub claim($self, $source, $what, $ch)
{
	my $earlier = $self->{place}{$what}{$ch};

	$source->fail(label($ch) . " already has a $what, from $earlier") if $earlier;
	$self->{place}{$what}{$ch} = $source->place;
}

sub read_strip($self, $source, @chars)
{
	$source->fail(label($_) . ' is beyond U+FFFF') for grep { $_ > 0xffff } @chars;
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
		$source->fail(label($ch) . ' is beyond U+FFFF') if $ch > 0xffff && $table ne 'alike';
		$self->claim($source, $CLAIMS{$table}, $ch);
		$self->{$table}{$ch} = $table eq 'alike' ? $self->fold(shift @targets) : shift @targets;
		$self->{first_alike}{$self->fold($ch)} //= $ch if $table eq 'alike';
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
	for my $ch (ascending($self->{base})) {
		my $base = $self->{base}{$ch};

		$self->refuse('base', $ch, 'has a base that is not drawn, or has one itself')
			if !$self->glyph($base) || $self->base($base);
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

# The character that people write for a drawn one, which may be private.
sub public($self, $ch)
{
	return $ch if chr($ch) !~ /\p{Co}/;
	return $self->{first_alike}{$ch} // $ch;
}

# Look-alikes share the file's bases. Unicode's differ: Cyrillic tshe is no h.
sub base($self, $ch) { return $self->{base}{$self->fold($ch)} // Ucd::base_letter($ch) }

# The file's stand-in, or else that of the letter which this one is made from.
sub standin($self, $ch)
{
	$ch = $self->fold($ch);
	return $ch if is_ascii($ch);
	return $self->{standin}{$ch} if $self->{standin}{$ch};

	my $simpler = $self->base($ch) // Ucd::related_letter($ch);

	return $simpler && $self->standin($simpler);
}

# The base of every character that has one.
sub bases($self)
{
	my @chars = (Ucd::letters(), map { keys $self->{$_}->%* } qw(base alike));

	return { map { $_ => $self->base($_) } grep { $self->base($_) } @chars };
}

# The stand-in of every folded character beyond ASCII, unless it is its base's.
sub standins($self)
{
	my %standins;

	for my $ch (map { $self->fold($_) } keys $self->{standin}->%*, Ucd::letters()) {
		my $base = $self->base($ch);

		next if is_ascii($ch) || $base && ($self->standin($base) // 0) == $self->standin($ch);
		$standins{$ch} = $self->standin($ch);
	}
	return \%standins;
}

1;
