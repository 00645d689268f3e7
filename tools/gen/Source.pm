# SPDX-License-Identifier: GPL-2.0
#
# The syntax that font.txt and roms.txt share: lines of words, the first of
# which is a keyword. Every complaint names the file and the line.
package Source;

use v5.36;
use Encode qw(decode FB_CROAK);
use Exporter qw(import);

our @EXPORT_OK = qw(label ascending);

sub label($ch) { return sprintf 'U+%04X', $ch }

# The keys of a hash, in numerical order.
sub ascending($hash)
{
	my @keys = sort { $a <=> $b } keys %$hash;

	return @keys;
}

sub new($class, $path)
{
	open my $file, '<:raw', $path or die "$path: $!\n";
	return bless { path => $path, lines => [<$file>], number => 0 }, $class;
}

sub place($self) { return "$self->{path}:$self->{number}" }

sub fail($self, $why) { die $self->place . ": $why\n" }

# The next line, or undef at the end.
sub line($self)
{
	my $bytes = $self->{lines}[$self->{number}] // return;

	$self->{number}++;
	return eval { decode('UTF-8', $bytes, FB_CROAK) } // $self->fail('not UTF-8');
}

# Give the words of each line to the handler for its keyword.
sub parse($self, %handlers)
{
	while (defined(my $line = $self->line)) {
		my ($keyword, @words) = $line =~ /\S+/ag;

		next if !defined $keyword || $line =~ /^#/;
		my $handler = $handlers{$keyword} // $self->fail("unknown keyword '$keyword'");
		$self->fail("nothing follows '$keyword'") unless @words;
		$handler->(@words);
	}
}

# The code points for words such as "é", "U+00E9" and "U+0041..U+005A".
sub chars($self, @words)
{
	my @chars;

	for (@words) {
		if (length == 1) {
			push @chars, ord;
		} elsif (/^U\+([0-9A-F]{4,5})(?:\.\.U\+([0-9A-F]{4,5}))?$/) {
			my ($first, $last) = (hex $1, hex($2 // $1));

			$self->fail("the range $_ runs backwards") if $first > $last;
			push @chars, $first .. $last;
		} else {
			$self->fail("'$_' is not one character, U+XXXX or U+XXXX..U+XXXX");
		}
	}
	for (@chars) {
		$self->fail(label($_) . ' is beyond U+1FFFF') if $_ > 0x1ffff;
		$self->fail(label($_) . ' is not printable') if chr =~ /[\p{Cc}\p{Cs}]/;
	}
	return @chars;
}

1;
