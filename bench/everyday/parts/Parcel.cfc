component accessors="true" {
	property name="weight" default="0";

	function init( weight ) {
		setWeight( weight );
		return this;
	}

	function postage() {
		return getWeight() > 20 ? 9 : 4;
	}
}
