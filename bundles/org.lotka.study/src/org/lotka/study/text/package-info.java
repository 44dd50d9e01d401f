/** A study as text: decoding, parsing, editing and saving, with no knowledge of what keys mean. */
package org.lotka.study.text;
