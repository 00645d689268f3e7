/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Characters that compete for tables and slots, for random screens.
 */
#ifndef ALPHABETS_H
#define ALPHABETS_H

#include <wchar.h>

static const wchar_t * const alphabets[] = {
	L"abcdeEFOo01 .?_",
	L"#$@[\\]^`{|}~",
	L"äöüßÄÖÜéèêàçùôœÉñíóú¿¡°",
	L"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ",
	L"áčďéěíňřšťůýžČŘŠŽçğıöşüİĞŞșțăâ",
	L"αβγδεζηθικλμνξοπρσςτυφχψωάέήΑΓΔΘΛΩ",
	L"абвгдежзийклмнопрстуфхцчшщыьэюяёіїєБГДЖЯ",
	L"жЖйЙиИқҚкКңнғгөӨұүьЬћЋ",
	L"άΆαΑώΏωΩςσΣἄᾷγΓ",
	L"êệếôổỔơởưữǟǕ“”«»",
	L"ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾞﾟアイウ",
	L"あかがガパ",
	L"€£¥¢₽←→↑↓▶⏸■♪▁▃▅▇█▌…–“”≠∞≡±²",
	L"\ue000\ue001\ue002\ue003\ue004\ue005\ue006\ue007\ue008\ue009\ue00f",
	L"אבגד╔═╗漢字😀",
};

#define NR_ALPHABETS	(sizeof(alphabets) / sizeof(*alphabets))

/* Any two numbers will do. */
static inline unsigned int letter_of(unsigned int alphabet, unsigned int index)
{
	const wchar_t *letters = alphabets[alphabet % NR_ALPHABETS];

	return letters[index % wcslen(letters)];
}

#endif
