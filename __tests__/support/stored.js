/** A generated page without the comments that only later runs read. */
export const withoutComments = (rst) => String(rst).replace(/\n *\.\. xunit2rst-\w+:.*\n.*\n/g, '');
