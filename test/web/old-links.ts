/** Links that are out in the world. Add to them, and never change one. */
export const OLD_LINKS = [
  // By "Share", in version 1
  {
    fragment:
      "#v=1&name=embedded-point.ideal&gzip=H4sIAAAAAAAAAyvKzEtXCFKwVQgMjK7QUaiM5cpMSU3MUfAECmlUxBnpKFRoVWoqKCs86pgFEns0f0XFo_kruQDS-Y5WOAAAAA",
    name: "embedded-point.ideal",
    text: "ring R = QQ[x, y]\nideal I = (x^2, x*y) # √I = ⟨x⟩\n",
  },
  // By the manual's shell command: with padding, and without a name
  {
    fragment: "#v=1&gzip=H4sIAAAAAAAAAyvKzEtXCFKwVXB30zDXjC6J5UpLTC7JL9IoiTM0UtBVMNTkAgClD9YLIwAAAA==",
    name: "shared.ideal",
    text: "ring R = GF(7)[t]\nfactor(t^12 - 1)\n",
  },
];
