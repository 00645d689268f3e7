/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The characters of a client's bytes, in any encoding of iconv's that has ASCII.
 */
#ifndef BRIDGE_CODE_PAGE_H
#define BRIDGE_CODE_PAGE_H

#include <iconv.h>

#include "../vfdctl.h"

/* What code_page_take() gives while a character is not whole yet. */
#define MORE_BYTES	0

/**
 * struct code_page - an encoding; all zeroes means that none is loaded
 * @name: Its name for iconv.
 * @converter: Turns its bytes into wide characters.
 * @pending: The bytes so far of a character that has several.
 * @len: The length of @pending.
 */
struct code_page {
	const char *name;
	iconv_t converter;
	char pending[8];
	unsigned int len;
};

bool code_page_load(struct code_page *page, const char *name);
void code_page_free(struct code_page *page);
u32 code_page_take(struct code_page *page, u8 byte);

#endif
