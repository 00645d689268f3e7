/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SERVE_FOLDER_H
#define SERVE_FOLDER_H

#include "../server/server.h"

void folder_claim(struct server *server, const char *folder);

#endif
