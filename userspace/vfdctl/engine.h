/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfdctl's one way past <vfd.h>, for simulate, preview, serve and check alone. They run
 * the engine on a port of their own, which needs the models' descriptions and libvfd's
 * private calls. The server also answers libvfd's requests.
 */
#ifndef VFDCTL_ENGINE_H
#define VFDCTL_ENGINE_H

#include "bus/shared/backpack.h"
#include "bus/shared/packet.h"
#include "direct.h"
#include "remote.h"

#endif
