// The package starts itself, but declares no side effects, so a bare import would be dropped.
import * as usal from 'usal';

Object.assign(window, { usal });
