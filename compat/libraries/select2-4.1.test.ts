import jQuery from 'jquery';
import select2 from 'select2-4.1';
import css from 'select2-4.1/dist/css/select2.css';
import { contract } from '../support/contract.js';
import { addStyles } from '../support/page.js';
import { select2Subjects, select2Tests } from '../support/select2.js';

addStyles(css);
select2(window, jQuery);

contract('Select2 4.1', select2Subjects(jQuery), select2Tests(jQuery));
