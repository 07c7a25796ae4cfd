#include "cli/options.h"

#include <stdio.h>

static const struct {
    const char *arguments, *purpose, *examples;
} commands[COMMAND_COUNT] = {
    [VIEW] = {"[MESH]", "turn and play it in a window, whose panel lists the keys",
              "  burnish view character.fbx --scheme spatch --copies 25\n"},
    [RENDER] = {"[MESH] -o OUT.png", "draw a picture, or a numbered sequence",
                "  burnish render cage.obj -o cage.png --size 1920x1080 --shade highlights\n"
                "  burnish render walk.glb -o walk_####.png --frames 48\n"
                "  burnish render prop.fbx -o turn_###.png --turntable --transparent\n"},
    [EXPORT] = {"[MESH] -o OUT", "write the surface or the cage: .obj, .ply, .glb or .step",
                "  burnish export cage.obj -o smooth.ply --level 16\n"
                "  burnish export walk.glb -o pose.obj --cage --clip Run --time 0.5\n"
                "  burnish export walk.fbx -o game.glb --level 4 --lods 3\n"},
    [INFO] = {"[MESH]", "list its faces, patches, clips and faults",
              "  burnish info scan.obj --weld --json\n"
              "  burnish info prop.fbx --costliest 10\n"},
    [BENCH] = {
        "[MESH]", "time frames, for every combination of its lists",
        "  burnish bench cage.obj --scheme bi3,spatch --level 4,8 --plot times.svg\n"
        "  burnish bench walk.glb --draw patches,source --distance 1,4,16 --json > old.json\n"
        "    Lists: --scheme, --level, --error, --draw, --update, --copies, --threads, --size, "
        "--distance\n"}};

void print_help(command only) {
    puts("Burnish draws a polygon cage as a smooth surface, with Vulkan's tessellation shaders.\n"
         "\nUsage:");
    for (command c = VIEW; c < COMMAND_COUNT; c++)
        if (only == COMMAND_COUNT || only == c)
            printf("  burnish %-6s %-23s %s\n", command_names[c], commands[c].arguments,
                   commands[c].purpose);
    puts("\nMESH is OBJ, FBX, glTF or USD; or through Assimp, Collada, PLY and others.\n"
         "Without one you get an octopus.\n\nExamples:");
    for (command c = VIEW; c < COMMAND_COUNT; c++)
        if (only == COMMAND_COUNT || only == c)
            fputs(commands[c].examples, stdout);
    print_options(only);
    puts("\nExit status: 0 on success, 1 for bad input or a device fault, 2 for bad usage.");
}
