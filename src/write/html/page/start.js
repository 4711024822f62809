// The style sheet hides nothing until it is sure that scripts run, which a viewer's own policy may forbid.
document.documentElement.classList.add('scripted');
