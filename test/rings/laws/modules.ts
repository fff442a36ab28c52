export const MODULES = {
  map: ["map(R, R, [x, y, z])", "@(I) == I", "@ == map(R, R, [x, y, z + 0*x])", "preimage(@, I) == I"],
  kernel: [
    "kernel(map(T, R, [f^2, f^3]))",
    "@ == preimage(map(T, R, [f^2, f^3]), <0>)",
    "cusp in @",
    "M*kernel(M) == 0",
  ],
  preimage: ["preimage(phi, Z)", "phi(@) in Z", "@ == preimage(phi, phi(@))", "plane in preimage(phi, P)"],
  syzygies: ["syzygies(M)", "M*@ == 0", "[g, -f] in syzygies([[f, g]])", "ideal(syzygies([[f]])) == <0> : f"],
  modulo: ["modulo(M, N)", "M*@ in N", "ideal(modulo([[f]], I)) == I : f"],
  annihilator: ["annihilator(M)", "minors(2, M) in @", "@^2 in minors(2, M)", "annihilator(I) == I"],
  ext: [
    "ext(codim(H), H)",
    "H in annihilator(@)",
    "radical(annihilator(ext(dim(<0>), P))) == P",
    "count(ext(0, P)) == 0",
    "count(ext(1, <1>)) == 0",
  ],
  resolution: [
    "resolution(J*P, 2)",
    "ideal(@[1]) == J*P",
    "@[1]*@[2] == 0",
    "syzygies(@[1]) in @[2]",
    "annihilator(resolution(M, 1)[1]) == annihilator(M)",
  ],
  betti: [
    "betti(resolution(H, 3))",
    "@[1] == 1",
    "@[2] == count(minimalGenerators(H))",
    "betti(resolution(G, 2))[1] == 1",
  ],
  regularity: ["regularity(H)", "@ == regularity([[H[1], H[2], H[count(H)]]]) + 1"],
};
