# SPDX-License-Identifier: GPL-2.0
#
# The pieces of a wiring picture. Each is added to @svg.
package Svg;

use v5.36;
use Exporter 'import';

our @EXPORT = qw(@svg text title box wire branch);
our @svg;

my %COLOUR = (supply => '#c62828', '3v3' => '#e07000', signal => '#1558b0', ground => '#000');

sub text($x, $y, $text, $anchor = 'start', $style = '')
{
	$y += 4;
	push @svg, qq(<text x="$x" y="$y" text-anchor="$anchor"$style>$text</text>);
}

sub title($left, $right, $y, $text)
{
	text(($left + $right) / 2, $y, $text, 'middle', ' font-weight="bold"');
}

sub box($left, $top, $right, $bottom, $fill)
{
	push @svg, sprintf '<rect x="%d" y="%d" width="%d" height="%d" fill="%s" stroke="#555"/>',
		$left, $top, $right - $left, $bottom - $top, $fill;
}

sub wire($kind, @points)
{
	push @svg, qq(<polyline points="@points" fill="none" stroke="$COLOUR{$kind}" stroke-width="2"/>);
}

# A wire that starts on another one.
sub branch($kind, $x, $y, @points)
{
	wire($kind, $x, $y, @points);
	push @svg, qq(<circle cx="$x" cy="$y" r="4" fill="$COLOUR{$kind}"/>);
}

1;
