"""Traverses as surveyors compute them: routes, misclosures, the rules of adjustment, and the sheet."""
