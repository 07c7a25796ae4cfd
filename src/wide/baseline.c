#include "wide/grid.h"
#include "wide/sample.h"
#include "wide/sides.h"

const wide_kernels burnish__baseline_kernels = {LANES, sample_sites, write_grids, side_normals};
