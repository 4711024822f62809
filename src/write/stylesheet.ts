/** Colours the `xunit2rst` result classes. Each pair of colours has a contrast of at least 4.5 to 1. */
export const STYLESHEET = `.xunit2rst {
  display: inline-block;
  padding: 0 0.6em;
  border-radius: 1em;
  color: #fff;
  font-weight: 600;
  white-space: nowrap;
  print-color-adjust: exact;
}

.xunit2rst.pass {
  background: #1a7f37;
}

.xunit2rst.fail {
  background: #cf222e;
}

.xunit2rst.skip {
  background: #9a6700;
}
`;
