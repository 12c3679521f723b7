package formats

import "testing"

func TestADateInEnglishIsWrittenDayFirst(t *testing.T) {
	for event, want := range map[string]string{"October 17, 1966": "17/10/1966", "May 31, 1970": "31/05/1970", "Kobe, 1/16/1995": "Kobe, 1/16/1995"} {
		if got := dayFirst(event); got != want {
			t.Errorf("%q gives %q, want %q", event, got, want)
		}
	}
}
