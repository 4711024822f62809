/** A publisher cannot do its work here, through no fault of the workflow. The step warns and goes on. */
export class Skipped extends Error {}
