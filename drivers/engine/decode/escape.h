/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The syntax of escapes: ECMA-48's, and charlcd's ESC[L.
 */
#ifndef VFD_ENGINE_ESCAPE_H
#define VFD_ENGINE_ESCAPE_H

#include "../base/charset.h"

/* A longer one is still read to its end, but has no effect. */
#define VFD_ESCAPE_MAX		64

enum vfd_escape_kind {
	VFD_ESCAPE_PLAIN,	/* ESC, perhaps punctuation, a letter */
	VFD_ESCAPE_CSI,		/* ESC [, parameters, a letter */
	VFD_ESCAPE_CHARLCD,	/* ESC [ L, a letter, and for some, more up to ; */
};

/**
 * struct vfd_escape - an escape being read
 * @state: Private; 0 outside an escape.
 * @dropped: It is too long, and will have no effect.
 * @kind: Once complete, its family.
 * @len: The length of @body.
 * @body: Once complete, what followed the family's prefix, as a string.
 */
struct vfd_escape {
	u8 state;
	bool dropped;
	enum vfd_escape_kind kind;
	unsigned int len;
	char body[VFD_ESCAPE_MAX + 1];
};

enum vfd_escape_result {
	VFD_ESCAPE_NOT_MINE,
	VFD_ESCAPE_TAKEN,
	VFD_ESCAPE_COMPLETE,
};

/* Whether a complete escape is ESC [, nothing but numbers, and @final. */
static inline bool vfd_escape_is_csi(const struct vfd_escape *escape, char final)
{
	return escape->kind == VFD_ESCAPE_CSI &&
	       escape->body[strspn(escape->body, "0123456789;")] == final;
}

/* Whether vfd_escape_take() has anything to do. Most bytes are text, and can skip it. */
static inline bool vfd_escape_wants(const struct vfd_escape *escape, u8 byte)
{
	return escape->state || byte == '\033';
}

enum vfd_escape_result vfd_escape_take(struct vfd_escape *escape, u8 byte);
void vfd_escape_numbers(const char *body, u32 *numbers, unsigned int count);
int vfd_escape_glyph(const char *body, struct vfd_glyph *glyph);

#endif
