stored-reports: [reviews.rst]
withdrawn: { status: obsolete }
