/* Takes the place of the importer in a build without Assimp. */
#include "io/model.h"

bool burnish__read_with_assimp(burnish_model *model, const burnish_model_desc *desc, pool *scratch,
                               burnish_error *error) {
    (void)model, (void)desc, (void)scratch;
    return FAIL(error, UNSUPPORTED,
                "this build reads only OBJ, FBX and glTF 2; for other formats, install "
                "Assimp (libassimp-dev on Debian) and build with -DBURNISH_ASSIMP=ON");
}
