// SPDX-License-Identifier: GPL-2.0
/* Texts for marquees. The goals in ../marquee.c were measured on these. */
#include "host.h"

const char * const marquee_texts[LANGUAGES][TEXTS] = {
	[ENGLISH] = {
		"Now playing: a title that is far too long for the glass",
		"The 12:40 to Hull will call at all stops  *  Coffee 2.20",
		"a b c d e f g h i j k l m n o p q r s t u v w x y z",
	},
	[RUSSIAN] = {
		"Южный Ветер, живой эфир без рекламы",
		"Поезд на Екатеринбург отправляется с третьего пути в 14:25",
		"Сегодня днём облачно, местами небольшой дождь, ветер западный",
	},
	[GREEK] = {
		"Καλημέρα, ο καιρός σήμερα θα είναι αίθριος",
		"Το επόμενο δρομολόγιο για Θεσσαλονίκη αναχωρεί στις 14:25",
		"Ευχαριστούμε για την προτίμησή σας, καλή συνέχεια",
	},
	/* These make a module change its glyphs and its ROM table as they pass. */
	[MIXED] = {
		"Zażółć gęślą jaźń, příliš žluťoučký kůň, İğdır'ın çiçeği",
		"éèêëàâîïôûùçéèêëàâîïôûｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆ",
		"āĉċēėĝğġģĥīįĵķļņōŗŝşūŭųŵŷāāĉĉēēĝĝāĉēĝ БГДЖЗИЙЛ αβγδεζηθ",
	},
};
