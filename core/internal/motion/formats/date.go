package formats

import "time"

// dayFirst writes a date that a header spells out in English as Peru does. Any other text stays as it is.
func dayFirst(event string) string {
	for _, layout := range []string{"January 2, 2006", "Jan 2, 2006", "2 January 2006"} {
		if date, err := time.Parse(layout, event); err == nil {
			return date.Format("02/01/2006")
		}
	}
	return event
}
