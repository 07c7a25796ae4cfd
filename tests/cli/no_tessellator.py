"""On a device without tessellation shaders, which `.ci/run drivers` supplies."""

from support import MESHES, SCHEMES, Case, drawn, read_png


class NoTessellator(Case):
    def test_the_program_draws_from_buffers_and_says_so(self):
        said = self.run_program("render", "-o", "said.png", "--size", "32x32", "--level", 1).stderr
        self.assertRegex(said, "no tessellation shaders.*buffers")
        self.assertGreater(len(drawn(read_png(self.folder / "said.png"))), 20)
        self.refused("render", "-o", "out.png", "--draw", "patches", says=["tessellation"])

    def test_its_vertices_are_the_cpus(self):
        for scheme in SCHEMES:
            words = (MESHES / "bracket.obj", "--scheme", scheme, "--level", 3)
            cpu, gpu = self.export(*words), self.export(*words, "--gpu", "--update", "gpu")
            self.assert_same_triangles(cpu, gpu, scheme)
