# SPDX-License-Identifier: GPL-2.0
#
# Reads the pin tables of a page in docs/modules.
package PinTable;

use v5.36;
use utf8;

# What is on each pin of a Raspberry Pi's header, from pin 1.
my @HEADER = map { /^\d+$/ ? "GPIO $_" : tr/_/ /r } qw(
	3.3_V 5_V 2 5_V 3 ground 4 14 ground 15 17 18 27 ground 22 23 3.3_V 24 10 ground
	9 25 11 8 ground 7 0 1 5 ground 6 12 13 ground 19 16 26 20 ground 21);

# What the columns To and Through say, as a hash.
sub connection($to, $through)
{
	my %tied = ('5 V' => 'high', ground => 'low', open => 'open');

	return (kind => $tied{$to}) if $tied{$to};
	return (kind => 'supply', rating => $1) if $to =~ /^a supply: (.+)/;

	my ($name, $header) = $to =~ /^(.+) \(pin ([1-9]\d?)\)$/ or die "cannot read '$to'\n";
	($HEADER[$header - 1] // '') eq $name or die "pin $header of a Pi is not $name\n";
	return (kind => 'supply', header => $header) if $name eq '5 V';
	return (kind => 'ground', header => $header) if $name eq 'ground';

	my ($gpio) = $name =~ /^GPIO (\d+)$/ or die "cannot draw a wire to $name\n";
	my ($pull_up, $chip) = $through =~ /^(?:(.+) pull-up, )?([\w ]*)$/
		or die "cannot read '$through'\n";
	return (kind => 'signal', header => $header, gpio => $gpio, pull_up => $pull_up,
		chip => $chip);
}

sub pin($row)
{
	my (undef, $number, $signal, $to, $through, $parameter) = map { s/^\s+|\s+$//gr }
		split /\|/, $row;

	return { number => $number, signal => $signal, connection($to, $through),
		 parameter => $parameter =~ /^`(\w+_pin)`/ ? $1 : undef };
}

# A picture has one supply and one kind of chip, and no wire crosses another.
sub check($table)
{
	my @pins = $table->{pins}->@*;
	my ($first, @others) = grep { $_->{kind} eq 'signal' } @pins;

	for my $kind (qw(supply ground)) {
		1 == grep { $_->{kind} eq $kind } @pins or die "$table->{place}: not one $kind\n";
	}
	die "$table->{place}: the signals must be wired alike, but for a pull-up on the first\n"
		if !$first || grep { $_->{chip} ne $first->{chip} || $_->{pull_up} } @others;
}

# Each table has its picture's file and caption, the dtoverlay= line that last
# came before it, its place on the page, and its pins.
sub load($path)
{
	my (@tables, $table, $overlay);

	open my $page, '<:encoding(UTF-8)', $path or die "$path: $!\n";
	while (my $line = <$page>) {
		$line =~ s/\s+$//;
		$overlay = $1 if $line =~ /^dtoverlay=(.*)/;
		if ($line =~ /^!\[(.*)\]\((.*\.svg)\)$/) {
			$table = { caption => $1, file => $2, overlay => $overlay, place => "$path:$.",
				   pins => [] };
			push @tables, $table;
		} elsif ($table && $line =~ /^\|/) {
			next if $line =~ /^\|( Pin |-)/;
			push $table->{pins}->@*, eval { pin($line) } // die "$path:$.: $@";
		} elsif ($table && $table->{pins}->@*) {
			undef $table;
		}
	}
	check($_) for @tables;
	return @tables;
}

1;
